import { MARKER, PLAYED } from './names.js';

export const isOurs = (name: string | undefined): boolean => !!name?.startsWith(MARKER);

export const targetOf = ({ effect }: Animation): Element => (effect as KeyframeEffect).target as Element;

export const isTimed = ({ timeline }: Animation): boolean => timeline === document.timeline;

/** Asking one element for its animations costs as much as asking the document, so a batch asks the document. */
export const ourAnimations = (holder: Document | Element): CSSAnimation[] =>
  ((holder as Element).getAnimations({ subtree: true }) as CSSAnimation[]).filter(({ animationName }) =>
    isOurs(animationName),
  );

/** Notes how far a marker has come. The result takes a new animation there. */
export function clockOf({ playState, playbackRate, startTime }: Animation): (animation: Animation) => void {
  return (animation) => {
    // It waits for its trigger, or for its first frame.
    if (startTime === null) return;
    animation.playbackRate = playbackRate;
    if (playState === 'finished') animation.finish();
    else animation.startTime = startTime;
  };
}

/** A marker's events have an elapsed time only at its far end: on getting there, and on setting off back. */
export function notePlayed({ target, type, elapsedTime }: AnimationEvent): void {
  if (elapsedTime && type !== 'animationcancel') {
    (target as Element).toggleAttribute(PLAYED, type === 'animationend');
  }
}
