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

/** The playback state of an element's timed animations, saved so that it survives a restart of them. */
export type PlaybackState = Pick<Animation, 'playbackRate' | 'startTime'> & { isRunning: boolean };

/** Reading `playState` makes Chromium visit every animation that has a trigger, so it is derived from the times. */
export function playbackStateOf(animation: Animation): PlaybackState {
  const { playbackRate, startTime, currentTime, effect } = animation;
  const hasTimeLeft = (): boolean =>
    playbackRate > 0 ? +currentTime! < +effect!.getComputedTiming().endTime! : +currentTime! > 0;
  return { playbackRate, startTime, isRunning: startTime !== null && hasTimeLeft() };
}

/**
 * Seeks a restarted animation to where the old one was. With no `state`, the old one had finished and was no longer
 * listed.
 */
export function resume(animation: Animation, state: PlaybackState | undefined): void {
  // It waits for its trigger, or for its first frame.
  if (state?.startTime === null) return;
  animation.playbackRate = state?.playbackRate ?? 1;
  if (state?.isRunning) animation.startTime = state.startTime;
  else animation.finish();
}

/**
 * Keeps `PLAYED` up to date. `elapsedTime` is non-zero only at the end of the timeline: in `animationend` after playing
 * forwards, and in `animationstart` when it starts to reverse.
 */
export function notePlayed({ target, type, elapsedTime }: AnimationEvent): void {
  if (elapsedTime && type !== 'animationcancel') {
    (target as Element).toggleAttribute(PLAYED, type === 'animationend');
  }
}
