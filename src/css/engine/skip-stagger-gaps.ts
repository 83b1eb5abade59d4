import { listen, type Undo } from '../../dom/listen.js';
import { targetOf } from '../browser/animations.js';
import { MARKER, MAX_TURNS, STAND_IN } from '../browser/names.js';
import { listedAnimations } from './listing.js';

/** A match of a selector, or a piece of a text, that a sheet is playing. */
interface Match {
  element: Element;
  animations: Animation[];
  delay: number;
}

const delayOf = ({ effect }: Animation): number => effect?.getTiming().delay ?? 0;

const timeOf = ({ currentTime }: Animation): number => Number(currentTime);

function isInView(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight && right > 0 && left < innerWidth;
}

function inTurn(host: Element, playing: Animation[]): Match[] {
  const matches = new Map<Element, Match>();
  for (const animation of playing.filter((each) => targetOf(each) !== host)) {
    const element = targetOf(animation);
    const match = matches.get(element) ?? { element, animations: [], delay: delayOf(animation) };
    match.animations.push(animation);
    matches.set(element, match);
  }
  const inDocumentOrder = [...matches.values()];
  // A sheet cannot count that many, so their delays are in no order.
  return matches.size > MAX_TURNS ? inDocumentOrder : inDocumentOrder.sort((a, b) => a.delay - b.delay);
}

/**
 * The engine takes over only when the sheet has played to its end. Until then, this seeks the matches in view forward,
 * so that they do not wait for the stagger delays of matches that are hidden, out of view or already shown. `wait` is
 * the stagger in ms. Returns the undo.
 */
export function skipStaggerGaps(host: Element, playing: Animation[], wait: number): Undo {
  const matches = inTurn(host, playing);
  const marker = listedAnimations().find(
    (animation) => targetOf(animation) === host && [MARKER, STAND_IN].includes(animation.animationName),
  );

  function skipGaps(): void {
    const hostWaits = marker ? Math.max(delayOf(marker) - timeOf(marker), 0) : 0;
    const waiting = matches
      .map((match) => ({ ...match, waits: match.delay - timeOf(match.animations[0]!) }))
      .filter(
        ({ waits, animations, element }) => waits > 0 && animations[0]!.playbackRate > 0 && isInView(element),
      );
    waiting.forEach(({ animations, delay, waits }, turn) => {
      const due = hostWaits + turn * wait;
      // One more `wait` is the normal gap after the previous match, and is left as it is.
      if (waits > due + wait) for (const animation of animations) animation.currentTime = delay - due;
    });
  }

  skipGaps();
  return listen(window, 'scroll', skipGaps);
}
