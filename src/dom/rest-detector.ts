import { cancelTick, requestTick } from './clock.js';

/** Tells when something that happens in every frame, such as scrolling, has stopped. */
export interface RestDetector {
  /** Call it each time that it happens. */
  noteMotion(): void;
  cancel(): void;
}

/** Calls `onRest` in the first frame without motion. It counts frames and not time, so a slow device changes nothing. */
export function detectRest(onRest: () => void): RestDetector {
  // A scroll event comes before its frame's ticks, and cancels the call that the frame before has asked for.
  const awaitRest = (): void => requestTick(onRest);
  return {
    noteMotion() {
      // In this order the clock keeps its frame request.
      requestTick(awaitRest);
      cancelTick(onRest);
    },
    cancel: () => [awaitRest, onRest].forEach(cancelTick),
  };
}
