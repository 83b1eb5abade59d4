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
  const isOrphan = (animation: CSSAnimation): boolean =>
    !getComputedStyle(targetOf(animation)).animationName.includes(animation.animationName);
  // All are read first, since each write would cost the next read a pass over the styles.
  for (const orphan of animations.filter(isTimed).filter(isOrphan)) orphan.effect = null;
}

/** How far an element's timed animations have come. */
export type Clock = Pick<Animation, 'playbackRate' | 'startTime'> & { isRunning: boolean };

/** Asking for `playState` has Chromium visit every animation that has a trigger, so the times have to tell. */
export function clockOf(animation: Animation): Clock {
  const { playbackRate, startTime, currentTime, effect } = animation;
  const hasTimeLeft = (): boolean =>
    playbackRate > 0 ? +currentTime! < +effect!.getComputedTiming().endTime! : +currentTime! > 0;
  return { playbackRate, startTime, isRunning: startTime !== null && hasTimeLeft() };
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
