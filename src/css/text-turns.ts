import type { Watch } from '../text/watch.js';
import { TURN } from '../text/names.js';
import { piecesOf } from '../text/pieces.js';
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

function dealTurns(pieces: HTMLElement[]): void {
  pieces.forEach(({ style }, turn) => {
    style.setProperty(TURN, String(turn));
    style.setProperty(LAST, String(pieces.length - 1));
  });
}

function clearTurns(pieces: HTMLElement[]): void {
  for (const { style } of pieces) for (const name of [TURN, LAST]) style.removeProperty(name);
}

export function watchTurns(host: Element): Watch {
  let pieces = piecesOf(host);
  let hasDealt = false;
  let frame = 0;

  /**
   * After a rewind, all pieces enter in one order again. A check of the sheet also removes `PLAYED`, but restores it
   * within a frame.
   */
  function clearIfRewound(): void {
    if (!hasDealt || hasSetOff(host)) return;
    hasDealt = false;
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
      if (pieces.length === before.length && pieces.every((piece, at) => piece === before[at])) return;
      if (!hasSetOff(host)) return clearIfRewound();
      if (!hasDealt) dealTurns(before);
      hasDealt = true;
      dealTurns(pieces.filter(({ style }) => !style.getPropertyValue(TURN)));
      rewinds.observe(host, { attributeFilter: [PLAYED] });
    },
    stop() {
      rewinds.disconnect();
      cancelAnimationFrame(frame);
    },
  };
}
