import { styleOf } from '../../dom/inline-style.js';
import type { HandOver } from '../../keyframes/animator.js';
import { OWN, type Entry } from '../../timeline/parse.js';
import type { Writes } from '../binding/writes.js';
import type { Placement } from '../measure/placement.js';
import { InlineStyles } from './inline-styles.js';
import type { KeyframeLoader } from './keyframe-loader.js';
import type { KeyframePlayer } from './keyframe-player.js';
import { isCssName, ownValue, readOwnStyle, type OwnStyle } from './own-style.js';
import { serializeParts } from './own-transform.js';
import { findRelease, type Release } from './release.js';
import { isOverruled, ownTransformPlayer, paintStack, writesOfAll } from './stack.js';
import type { Transitions } from './transitions.js';

/** Draws an element in place of script, as native animations do. The renderer cancels it when it has to write. */
export interface RenderDelegate extends Pick<HandOver, 'updateRest' | 'cancel'> {
  /** Present if it runs on a clock of its own: the time that it shows. */
  time?(): number;
}

/** What all renderers leave for the end of a frame, when the browser can work out styles once for all. */
export interface EndOfFrameWork {
  readonly transitions: Transitions;
  /** Those that have been drawn outside their range. */
  readonly atRest: Set<ElementRenderer>;
}

const paintInPlace = (player: KeyframePlayer): void => player.paint();

/**
 * Draws the players of all timelines on one element, and restores the element's own styles afterwards. A new renderer
 * is made whenever that set of timelines changes.
 */
export class ElementRenderer {
  readonly element: Element;
  readonly players: KeyframePlayer[];
  readonly writes: Writes;
  private readonly endOfFrame: EndOfFrameWork;
  readonly inlineStyles: InlineStyles;
  /** Nothing is drawn until `readOwn` has found it. */
  own: OwnStyle | undefined;
  /** Set when `own` is known to be stale. No style is released until it has been read again. */
  isOwnOutdated = false;
  /** What has been released at rest. It holds until a player changes, also through a `clearStyles`. */
  release: Release | undefined;
  delegate: RenderDelegate | undefined;
  /** Whether the element shows its players at their positions. */
  isShown = false;
  /** Whether a measurement has written to properties that were released, since the element was last shown. */
  private hasWrittenReleased = false;
  /** A player that its driver has stopped on a key, and which is so at rest between its ends. */
  private playerOnKey: KeyframePlayer | undefined;

  /** Make it while nothing of ours is on the element. The player that wins comes last. */
  constructor(element: Element, players: KeyframePlayer[], endOfFrame: EndOfFrameWork) {
    this.element = element;
    this.players = players;
    this.writes = writesOfAll(players);
    this.endOfFrame = endOfFrame;
    this.inlineStyles = new InlineStyles(element, this.writes);
  }

  isAtRest(): boolean {
    return (
      !this.delegate?.time && this.players.every((player) => player === this.playerOnKey || player.isAtRest())
    );
  }

  /** Takes everything of ours off until the next `show`. Returns false if nothing was on. */
  clearStyles(): boolean {
    if (this.inlineStyles.state === 'none') return false;
    this.cancelDelegate();
    for (const player of this.players) player.revert();
    this.inlineStyles.clearStyles();
    this.noteCleared();
    return true;
  }

  /** Call before `readOwn`, and then end the transitions. One that is under way would hide the element's own values. */
  clearForReading(): void {
    this.clearStyles();
    this.noteTransitions();
  }

  readOwn(): void {
    this.isOwnOutdated = false;
    const keptBefore = this.own?.kept.length;
    const own = (this.own = readOwnStyle(this.element, this.writes));
    if (this.release && !own.isStatic) this.release = { ...this.release, needsPosition: false };
    if (this.writes.dependsOnElement) for (const player of this.players) player.unload();
    else if (keptBefore || own.kept.length) ownTransformPlayer(this.players)?.keep(own.kept);
  }

  /**
   * Call when `readOwn` is put off. The element may have gained a CSS transition, which each of our writes would start.
   */
  expectTransitions(): void {
    if (this.own) this.own.hasTransition = true;
  }

  /** Gives a player its keys where they now are. */
  place(player: KeyframePlayer, placement: Placement, loader: KeyframeLoader | undefined): void {
    const wasAtRest = player.isAtRest() && !this.delegate;
    this.cancelDelegate();
    if (player.place(placement, loader)) this.isShown &&= wasAtRest;
    else {
      this.clearStyles();
      player.unload();
    }
  }

  /** Shows a player at a position, unless that looks the same as what is shown. */
  draw(player: KeyframePlayer, position: number, isOnKey: boolean = false): void {
    if (isOnKey) this.playerOnKey = player;
    else if (this.playerOnKey === player) this.playerOnKey = undefined;
    const needsUpdateAnyway = !this.release && player.needsUpdateAnyway(position);
    const differs = player.moveTo(position);
    if (differs) this.release = undefined;
    if (differs || needsUpdateAnyway || !this.isShown) this.show();
  }

  /** Shows every player at its position. */
  show(): void {
    const { delegate, inlineStyles } = this;
    if (!this.own) return;
    // While native animations draw it, inline styles are not written. At rest they are, to see what can be released.
    if (delegate && inlineStyles.state === 'all' && !this.isAtRest()) {
      delegate.updateRest?.(this.players[0]!.position);
      if (delegate.updateRest) this.noteWritten();
    } else this.paint(paintInPlace);
    this.isShown = true;
    this.hasWrittenReleased = false;
    if (this.isAtRest()) this.endOfFrame.atRest.add(this);
  }

  /** Shows one player at some position for a moment, with nothing released. */
  preview(player: KeyframePlayer, position: number): void {
    const { release } = this;
    this.cancelDelegate();
    this.release = undefined;
    this.paint((each) => each.paint(each === player ? position : each.position), player);
    this.release = release;
    this.isShown = false;
    this.hasWrittenReleased = true;
  }

  /** Finds the styles that can be released, now that it is at rest. This only reads. */
  findRelease(): Release | undefined {
    if (this.own && !this.isOwnOutdated && this.isShown && this.isAtRest())
      return findRelease(this, this.own);
  }

  /** Takes off what the element would have anyway. */
  releaseStyles(release: Release): void {
    this.cancelDelegate();
    this.noteWritten();
    this.release = release;
    this.inlineStyles.keepAllBut(release);
    this.noteCleared();
    this.noteWritten();
    this.isShown = true;
  }

  /** Has the released styles written again, so that the next check decides anew. */
  invalidateRelease(): void {
    this.isOwnOutdated = true;
    this.isShown &&= !this.release;
    this.release = undefined;
  }

  /**
   * Shows the element where it is without us, and with only those parts of its transform that its timelines leave
   * alone. Returns false if it is there already.
   */
  resetTransform(): boolean {
    const { own, writes } = this;
    if (!own || !writes.mayMove || this.showsOnlyOwn(own)) return false;
    this.clearStyles();
    if (writes.parts.length) {
      styleOf(this.element).setProperty(
        'transform',
        serializeParts(own.kept),
        own.hasAnimation ? 'important' : '',
      );
      this.inlineStyles.state = 'partial';
      this.hasWrittenReleased = true;
      if (own.hasTransition) this.noteTransitions();
    }
    this.isShown = false;
    return true;
  }

  /** Call when someone else has written to the element, perhaps over what we drew. */
  adoptChanges(): void {
    const { inlineStyles, delegate, players, release } = this;
    const seen = inlineStyles.read();
    if (inlineStyles.state === 'none') return void (inlineStyles.own = seen);
    this.noteCleared();
    paintStack(this.element, players, (player) => player.isLoaded && player.paint(player.paintedAt));
    delegate?.updateRest?.(players[0]!.position);
    inlineStyles.state = 'partial';
    if (inlineStyles.adopt(seen, release?.styles ?? [])) this.invalidateRelease();
    this.show();
  }

  /** Hands the drawing over, or with undefined takes it back and brings the inline values up to date. */
  setDelegate(delegate: RenderDelegate | undefined): void {
    this.cancelDelegate();
    this.delegate = delegate;
    if (!delegate && !this.isShown) this.show();
  }

  /** Takes the keyframes from the animators, and gives the element's styles back. It is not used again. */
  stop(): void {
    this.cancelDelegate();
    for (const player of this.players) {
      player.revert();
      player.unload();
    }
    const hosts = this.players.map(({ target }) => target.item).filter((item) => item.host === this.element);
    this.inlineStyles.restore(hosts.map((item) => item.description.style));
    this.noteCleared();
    this.own = undefined;
  }

  /** Whether all of ours is released, and still off the element. A `preview` writes it again, and keeps the release. */
  private showsOnlyOwn(own: OwnStyle): boolean {
    const { release, writes } = this;
    if (!release || this.delegate || this.inlineStyles.state === 'all') return false;
    return (
      release.styles.length === writes.styles.length &&
      writes.affected.length === writes.styles.length &&
      !own.replaced.length &&
      (this.isShown || !release.needsPosition)
    );
  }

  /** Writes every property that is not released. A player that has no position yet is left out, unless it is `previewed`. */
  private paint(paintOne: (player: KeyframePlayer) => void, previewed?: KeyframePlayer): void {
    const { inlineStyles, players } = this;
    if (inlineStyles.state === 'partial') {
      inlineStyles.clear(false);
      this.noteCleared();
    }
    for (const player of players) if (!player.isLoaded) this.load(player);
    paintStack(
      this.element,
      players.length > 1 ? players.filter((each) => each === previewed || each.isReady()) : players,
      paintOne,
    );
    inlineStyles.state = 'all';
    if (this.release) {
      inlineStyles.keepAllBut(this.release);
      this.noteCleared();
    }
    this.noteWritten();
  }

  /** What a player's animator is given for an entry. Undefined leaves it out. */
  valueFor(player: KeyframePlayer, { name, value, isImplied }: Entry): unknown {
    if (!this.own || isOverruled(this.players, player, name)) return;
    if (value !== OWN) return value;
    const own = ownValue(name, this.own, this.inlineStyles.own);
    return own ?? (isImplied || isCssName(this.element, name) ? undefined : value);
  }

  private load(player: KeyframePlayer): void {
    const { own, players } = this;
    if (!own) return;
    this.hasWrittenReleased ||= player.paintsOnLoad();
    player.load((entry) => this.valueFor(player, entry));
    if (own.kept.length && player === ownTransformPlayer(players)) player.keep(own.kept);
  }

  /** The inline values fall behind while a delegate draws, so they have to be written again once it goes. */
  cancelDelegate(): void {
    if (!this.delegate) return;
    this.delegate.cancel();
    this.delegate = undefined;
    this.isShown = false;
  }

  private held(properties: string[]): string[] {
    const { release } = this;
    return release ? properties.filter((css) => !release.styles.includes(css)) : properties;
  }

  /** A transition on what is released is the page's own, such as that of a hover, and is left to run. */
  private noteTransitions(): void {
    const { affected } = this.writes;
    this.endOfFrame.transitions.note(this.element, this.hasWrittenReleased ? affected : this.held(affected));
  }

  private noteCleared(): void {
    for (const player of this.players) player.wasCleared ||= player.paintedAt !== undefined;
    this.isShown = false;
    if (this.own?.hasTransition) this.noteTransitions();
  }

  /** Sees to it that neither a CSS transition nor a CSS animation hides what was just written. */
  private noteWritten(): void {
    if (this.own?.hasTransition) this.noteTransitions();
    if (this.own?.hasAnimation) this.inlineStyles.markImportant(this.held(this.writes.styles));
  }
}
