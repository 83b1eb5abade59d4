import type { Watch } from '../text/watch.js';
import { TURN } from '../text/names.js';
import { piecesOf } from '../text/pieces.js';
import { predecessorsOf } from '../text/predecessors.js';
import { isTimed, ourAnimations, playbackStateOf, targetOf } from './browser/animations.js';
import { MARKER, OFF, PLAYED } from './browser/names.js';
import { LAST } from './compile/names.js';

// A sheet delays each piece by its index in the text. So a word that is added after the others have started would wait
// for all their delays, and could shift their indexes. Such a word is numbered among the words that were added with it.

function hasSetOff(host: Element): boolean {
  if (host.hasAttribute(OFF)) return false;
  const isUnderWay = (animation: Animation): boolean =>
    (animation as CSSAnimation).animationName === MARKER &&
    // That of a scrubbed timeline lasts no time.
    !!animation.effect?.getTiming().duration &&
    animation.playbackRate > 0 &&
    /running|finished/.test(animation.playState);
  return host.hasAttribute(PLAYED) || host.getAnimations().some(isUnderWay);
}

/** A piece's place among those that entered with it, and the time on the document's timeline at which they set off. */
interface Turn {
  turn: number;
  last: number;
  startTime: number;
}

/** When the pieces without a turn have set off. If none of them still runs, that is taken to be long ago. */
function firstStartTime(host: Element, turns: WeakMap<Element, Turn>): number {
  const running = ourAnimations(host)
    .filter((animation) => isTimed(animation) && !turns.has(targetOf(animation)))
    .map(playbackStateOf)
    .find(({ isRunning }) => isRunning);
  return Number(running?.startTime ?? -Infinity);
}

/** Moves the new animations of some pieces on, as if they had set off at these times. */
function catchUp(host: Element, startTimes: Map<Element, number>): void {
  const now = Number(document.timeline.currentTime);
  for (const animation of ourAnimations(host).filter(isTimed)) {
    const startTime = startTimes.get(targetOf(animation));
    if (startTime === undefined) continue;
    if (now - startTime < Number(animation.effect!.getComputedTiming().endTime))
      animation.startTime = startTime;
    else animation.finish();
  }
}

function clearTurns(pieces: HTMLElement[]): void {
  for (const { style } of pieces) for (const name of [TURN, LAST]) style.removeProperty(name);
}

export function watchTurns(host: Element): Watch {
  let pieces = piecesOf(host);
  let hasDealt = false;
  let frame = 0;
  let turns = new WeakMap<Element, Turn>();
  /** How many of the first pieces still go by their index. */
  let byIndex = 0;

  function setTurn(piece: HTMLElement, turn: Turn): void {
    turns.set(piece, turn);
    piece.style.setProperty(TURN, String(turn.turn));
    piece.style.setProperty(LAST, String(turn.last));
  }

  /** Gives a turn to those whose index is about to mean something else. Appending writes to no other word. */
  function fixTurns(before: HTMLElement[], from: number): void {
    if (from >= byIndex) return;
    const startTime = firstStartTime(host, turns);
    for (let turn = from; turn < byIndex; turn++)
      setTurn(before[turn]!, { turn, last: byIndex - 1, startTime });
    byIndex = from;
  }

  function dealTurns(entering: HTMLElement[]): void {
    const startTime = Number(document.timeline.currentTime);
    entering.forEach((piece, turn) => setTurn(piece, { turn, last: entering.length - 1, startTime }));
  }

  /** A word that has only got a new element goes on from where it was. */
  function keepTurns(predecessors: Map<HTMLElement, HTMLElement>): void {
    const startTimes = new Map<Element, number>();
    predecessors.forEach((old, piece) => {
      const turn = turns.get(old)!;
      setTurn(piece, turn);
      startTimes.set(piece, turn.startTime);
    });
    if (startTimes.size) catchUp(host, startTimes);
  }

  /**
   * After a rewind, all pieces enter in one order again. A check of the sheet also removes `PLAYED`, but restores it
   * within a frame.
   */
  function clearIfRewound(): void {
    if (!hasDealt || hasSetOff(host)) return;
    hasDealt = false;
    turns = new WeakMap();
    clearTurns(pieces);
  }
  const rewinds = new MutationObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(clearIfRewound);
  });

  return {
    check() {
      const before = pieces;
      pieces = piecesOf(host);
      let unchanged = 0;
      while (unchanged < before.length && before[unchanged] === pieces[unchanged]) unchanged++;
      if (unchanged === before.length && unchanged === pieces.length) return;
      if (!hasSetOff(host)) return clearIfRewound();
      if (!hasDealt) byIndex = before.length;
      hasDealt = true;
      const rest = pieces.slice(unchanged);
      const predecessors = predecessorsOf(before.slice(unchanged), rest);
      // A digit takes the turn of the one before it, which has to have one.
      const firstNeeded = Math.max(0, predecessors.size ? unchanged - 1 : unchanged);
      // Only a stagger that depends on the number of pieces has that on the host.
      fixTurns(before, (host as HTMLElement).style.getPropertyValue(LAST) ? 0 : firstNeeded);
      keepTurns(predecessors);
      dealTurns(rest.filter((piece) => !turns.has(piece)));
      rewinds.observe(host, { attributeFilter: [PLAYED] });
    },
    stop() {
      rewinds.disconnect();
      cancelAnimationFrame(frame);
    },
  };
}
