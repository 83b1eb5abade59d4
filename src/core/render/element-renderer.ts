import { styleOf } from '../../dom/inline-style.js';
import type { HandOver } from '../../keyframes/animator.js';
import { OWN, type Entry } from '../../timeline/parse.js';
import type { Writes } from '../binding/writes.js';
import type { Layout } from '../../features/reduced-motion/hold-still.js';
import { Ink } from './inline-styles.js';
import type { Release } from './release.js';
import { isCssName, ownValue, readOwnStyle, type OwnStyle } from './own-style.js';
import { restoreInline } from './own-inline.js';
import { spellParts } from './own-transform.js';
import type { Picture } from './keyframe-player.js';
import { isOverruled, keeperOf, paintStack, writesOfAll } from './stack.js';
import type { Transitions } from './transitions.js';

/** Native animations over an element's one picture. */
export interface Overlay extends HandOver {
  /** What they follow: a scroller, or a glide. */
  readonly driver: object;
  /** For those on a clock: its time, which is what they show. */
  time?(): number;
}

/** What all drawings leave for the end of a frame, when the browser can work out styles once for all. */
export interface Leftovers {
  readonly transitions: Transitions;
  /** Those that have been drawn outside their range. */
  readonly atRest: Set<Drawing>;
}

const paintInPlace = (picture: Picture): void => picture.paint();

/**
 * Puts the pictures of its timelines on one element, and takes them off again. The element's own styles are safe with
 * it. It lasts for as long as the same timelines draw the element.
 */
export class Drawing {
  readonly element: Element;
  readonly pictures: Picture[];
  readonly writes: Writes;
  private readonly leftovers: Leftovers;
  private readonly ink: Ink;
  /** Nothing is drawn until `readOwn` has found it. */
  own: OwnStyle | undefined;
  /** Set when that is known to have changed. Nothing is let go by it until it is read again. */
  isOwnOutdated = false;
  /** What has been let go at rest. It holds until a picture changes, also through a `lift`. */
  release: Release | undefined;
  overlay: Overlay | undefined;
  /** Whether the element shows its pictures at their positions. */
  isShown = false;
  /** Whether a measurement has written over what is let go, since it was last shown. */
  private isReleaseCovered = false;

  /** Make it while nothing of ours is on the element. The picture that wins comes last. */
  constructor(element: Element, pictures: Picture[], leftovers: Leftovers) {
    this.element = element;
    this.pictures = pictures;
    this.writes = writesOfAll(pictures);
    this.leftovers = leftovers;
    this.ink = new Ink(element, this.writes);
  }

  isAtRest(): boolean {
    return !this.overlay?.time && this.pictures.every((picture) => picture.isAtRest());
  }

  /** Takes everything of ours off until the next `show`. Returns false if nothing was on. */
  lift(): boolean {
    if (this.ink.state === 'none') return false;
    this.cancelOverlay();
    for (const picture of this.pictures) picture.revert();
    this.ink.lift();
    this.noteWiped();
    return true;
  }

  /** Call before `readOwn`, and then end the transitions. One that is under way would hide the element's own values. */
  uncover(): void {
    this.lift();
    this.noteTransitions();
  }

  readOwn(): void {
    this.isOwnOutdated = false;
    const keptBefore = this.own?.kept.length;
    const own = (this.own = readOwnStyle(this.element, this.writes));
    if (this.release && !own.isStatic) this.release = { ...this.release, needsPosition: false };
    if (this.writes.dependsOnElement) for (const picture of this.pictures) picture.unload();
    else if (keptBefore || own.kept.length) keeperOf(this.pictures)?.keep(own.kept);
  }

  /** Call when `readOwn` is put off. A transition that has come meanwhile would turn each of our writes into a change. */
  expectTransitions(): void {
    if (this.own) this.own.hasTransition = true;
  }

  /** Gives a picture its keys where they now are. */
  place(picture: Picture, layout: Layout): void {
    const wasAtRest = picture.isAtRest() && !this.overlay;
    this.cancelOverlay();
    if (picture.place(layout)) this.isShown &&= wasAtRest;
    else {
      this.lift();
      picture.unload();
    }
  }

  /** Shows a picture at a position, unless that looks the same as what is shown. */
  draw(picture: Picture, position: number): void {
    const isIdleMove = !this.release && picture.isIdleMove(position);
    const differs = picture.moveTo(position);
    if (differs) this.release = undefined;
    if (differs || isIdleMove || !this.isShown) this.show();
  }

  /** Shows every picture at its position. */
  show(): void {
    const { overlay, ink } = this;
    if (!this.own) return;
    // What the browser draws is not written too, until it is time to see what can be let go.
    if (overlay && ink.state === 'whole' && !this.isAtRest()) {
      overlay.updateRest?.(this.pictures[0]!.position);
      if (overlay.updateRest) this.noteWritten();
    } else this.paint(paintInPlace);
    this.isShown = true;
    this.isReleaseCovered = false;
    if (this.isAtRest()) this.leftovers.atRest.add(this);
  }

  /** Shows one picture at some position for a moment, with nothing let go. */
  tryOut(picture: Picture, position: number): void {
    const { release } = this;
    this.cancelOverlay();
    this.release = undefined;
    this.paint((each) => each.paint(each === picture ? position : each.position), picture);
    this.release = release;
    this.isShown = false;
    this.isReleaseCovered = true;
  }

  /** Takes off what the element would have anyway. */
  letGo(release: Release): void {
    this.cancelOverlay();
    this.noteWritten();
    this.release = release;
    this.ink.keepAllBut(release);
    this.noteWiped();
    this.noteWritten();
    this.isShown = true;
  }

  /** Takes back what has been let go, so that it is judged anew. */
  retake(): void {
    this.isOwnOutdated = true;
    this.isShown &&= !this.release;
    this.release = undefined;
  }

  /**
   * Shows the element where it is without us, and with only those parts of its transform that its timelines leave
   * alone. Returns false if it is there already.
   */
  unmove(): boolean {
    const { own, release, writes } = this;
    if (!own || !writes.mayMove) return false;
    const isLetGo = release?.styles.length === writes.styles.length && !own.replaced.length;
    if (
      isLetGo &&
      writes.affected.length === writes.styles.length &&
      !this.overlay &&
      (this.isShown || !release.needsPosition)
    )
      return false;
    this.lift();
    if (writes.parts.length) {
      styleOf(this.element).setProperty(
        'transform',
        spellParts(own.kept),
        own.hasAnimation ? 'important' : '',
      );
      this.ink.state = 'other';
      this.isReleaseCovered = true;
      if (own.hasTransition) this.noteTransitions();
    }
    this.isShown = false;
    return true;
  }

  /** Call when someone else has written to the element, perhaps over what we drew. */
  adoptChanges(): void {
    const { ink, overlay, pictures, release } = this;
    const seen = ink.read();
    if (ink.state === 'none') return void (ink.own = seen);
    this.noteWiped();
    paintStack(this.element, pictures, (picture) => picture.isLoaded && picture.paint(picture.paintedAt));
    overlay?.updateRest?.(pictures[0]!.position);
    ink.state = 'other';
    if (ink.adopt(seen, release?.styles ?? [])) this.retake();
    this.show();
  }

  /** Whether another element's inline style has all that we have written to this one's. */
  isCopiedTo(other: Element): boolean {
    return this.ink.isCopiedTo(other);
  }

  /** Gives a copy of the element the inline values that the element has without us. */
  restoreCopy(copy: Element): void {
    restoreInline(copy, this.ink.own, true);
  }

  /** Lays native animations over the picture, or with none takes them off and brings the inline values up to date. */
  setOverlay(overlay: Overlay | undefined): void {
    this.cancelOverlay();
    this.overlay = overlay;
    if (!overlay && !this.isShown) this.show();
  }

  /** Takes the keyframes from the animators, and gives the element's styles back. It is not used again. */
  stop(): void {
    this.cancelOverlay();
    for (const picture of this.pictures) {
      picture.revert();
      picture.unload();
    }
    const hosts = this.pictures.map(({ target }) => target.item).filter((item) => item.host === this.element);
    this.ink.giveBack(hosts.map((item) => item.description.style));
    this.noteWiped();
    this.own = undefined;
  }

  /** Writes every property that is not let go. A picture that has no position yet is left out, but for `tried`. */
  private paint(paintOne: (picture: Picture) => void, tried?: Picture): void {
    const { ink, pictures } = this;
    if (ink.state === 'other') {
      ink.wipe(false);
      this.noteWiped();
    }
    for (const picture of pictures) if (!picture.isLoaded) this.load(picture);
    paintStack(
      this.element,
      pictures.length > 1 ? pictures.filter((each) => each === tried || each.isReady()) : pictures,
      paintOne,
    );
    ink.state = 'whole';
    if (this.release) {
      ink.keepAllBut(this.release);
      this.noteWiped();
    }
    this.noteWritten();
  }

  /** What a picture's animator is given for an entry. Undefined leaves it out. */
  valueFor(picture: Picture, { name, value, isImplied }: Entry): unknown {
    if (!this.own || isOverruled(this.pictures, picture, name)) return;
    if (value !== OWN) return value;
    const own = ownValue(name, this.own, this.ink.own);
    return own ?? (isImplied || isCssName(this.element, name) ? undefined : value);
  }

  private load(picture: Picture): void {
    const { own, pictures } = this;
    if (!own) return;
    this.isReleaseCovered ||= picture.isTriedOnLoad();
    picture.load((entry) => this.valueFor(picture, entry));
    if (own.kept.length && picture === keeperOf(pictures)) picture.keep(own.kept);
  }

  /** Under an overlay the inline values fall behind, so they no longer show the picture once it goes. */
  cancelOverlay(): void {
    if (!this.overlay) return;
    this.overlay.cancel();
    this.overlay = undefined;
    this.isShown = false;
  }

  private held(properties: string[]): string[] {
    const { release } = this;
    return release ? properties.filter((css) => !release.styles.includes(css)) : properties;
  }

  /** A transition on what is let go is the page's own, such as that of a hover, and is left to run. */
  private noteTransitions(): void {
    const { affected } = this.writes;
    this.leftovers.transitions.note(this.element, this.isReleaseCovered ? affected : this.held(affected));
  }

  private noteWiped(): void {
    for (const picture of this.pictures) picture.isWiped ||= picture.paintedAt !== undefined;
    this.isShown = false;
    if (this.own?.hasTransition) this.noteTransitions();
  }

  /** Sees to it that neither a CSS transition nor a CSS animation hides what was just written. */
  private noteWritten(): void {
    if (this.own?.hasTransition) this.noteTransitions();
    if (this.own?.hasAnimation) this.ink.insist(this.held(this.writes.styles));
  }
}
