import { MARKER, PLAYED } from './names.js';

export const isOurs = (name: string | undefined): boolean => !!name?.startsWith(MARKER);

export const targetOf = ({ effect }: Animation): Element =>
  (effect as KeyframeEffect | null)?.target as Element;

export const isTimed = ({ timeline }: Animation): boolean => timeline === document.timeline;

/** Asking one element for its animations costs as much as asking the document, so a batch asks the document. */
export const ourAnimations = (holder: Document | Element): CSSAnimation[] =>
  // A test environment may have no way to ask.
  (((holder as Element).getAnimations?.({ subtree: true }) ?? []) as CSSAnimation[]).filter(
    ({ animationName }) => isOurs(animationName),
  );

/** In Chromium a trigger revives an animation that `display: none` has cancelled, and no sheet can end that one. */
export function dropOrphans(animations: CSSAnimation[]): void {
  for (const animation of animations.filter(isTimed)) {
    const { animationName } = getComputedStyle(targetOf(animation));
    if (!animationName.includes(animation.animationName)) animation.effect = null;
  }
}

/** How far an element's timed animations have come. */
export type Clock = Pick<Animation, 'playbackRate' | 'startTime'> & { isRunning: boolean };

/** Asking for the state has Chromium visit every trigger of the page, so one that has not started is not asked. */
export function clockOf(animation: Animation): Clock {
  const { playbackRate, startTime } = animation;
  return { playbackRate, startTime, isRunning: startTime !== null && animation.playState === 'running' };
}

/** Takes a new animation to where the old one was. One that has ended and been let go is not listed, and has no clock. */
export function resume(animation: Animation, clock: Clock | undefined): void {
  // It waits for its trigger, or for its first frame.
  if (clock?.startTime === null) return;
  animation.playbackRate = clock?.playbackRate ?? 1;
  if (clock?.isRunning) animation.startTime = clock.startTime;
  else animation.finish();
}

/** The events of a timed animation have an elapsed time only at its far end: on getting there, and on setting off back. */
export function notePlayed({ target, type, elapsedTime }: AnimationEvent): void {
  if (elapsedTime && type !== 'animationcancel') {
    (target as Element).toggleAttribute(PLAYED, type === 'animationend');
  }
}
