export const isWebKit = (): boolean => !!globalThis.CSS?.supports?.('background', '-webkit-named-image(i)');

/**
 * WebKit stops updating an animation whose delay ends between its creation and its first frame. Setting the start time
 * again after that frame resumes the updates.
 */
export function resumeAfterFirstFrame(animation: Animation, startTime: number): void {
  requestAnimationFrame(() => {
    if (animation.playState === 'running') animation.startTime = startTime;
  });
}
