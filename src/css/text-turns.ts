import type { Watch } from '../text/watch.js';
import { TURN } from '../text/names.js';
import { piecesOf } from '../text/pieces.js';
import { MARKER, OFF, PLAYED } from './browser/names.js';
import { LAST } from './compile/names.js';

// A sheet delays each piece by its number in the text. So a word that comes after the others have set off would wait for
// all their turns, and the numbers of those would shift. Such a word gets a turn among those that came with it.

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

  /** The next time, all enter in one order. A check of the sheet takes the mark off too, but within one frame. */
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
