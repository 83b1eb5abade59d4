import { createDispatcher } from '../actions/dispatcher.js';
import type { Engine } from '../engine.js';
import { noticeMutations } from '../invalidation/notice.js';
import { measureQueued } from '../measure/remeasure.js';
import { createFrame, type Frame } from './frame.js';
import { syncScrollListeners } from './scrolling.js';
import { updateMounts } from './update-mounts.js';

/** `prepare` reads positions, or says what to measure. `isRequested` is set when React or the user asked for the frame. */
export type Run = (prepare: (frame: Frame) => void, isRequested: boolean, now?: number) => void;

function measureAndDraw(engine: Engine, frame: Frame, prepare: (frame: Frame) => void): void {
  const { features, observers } = engine;
  for (const hooks of features.active) hooks.beginFrame?.(frame);
  // Others' mutations are handled before we write, while they can still be told from ours.
  const records = observers.takeRecords();
  if (records.length) noticeMutations(engine, frame, records);
  prepare(frame);
  measureQueued(engine, frame);
  for (const hooks of features.active) hooks.afterScroll?.(frame);
  measureQueued(engine, frame);
  updateMounts(engine, frame);
}

/** Undoes what measuring needed, and releases the styles that are at rest. */
function finishFrame(engine: Engine, frame: Frame): void {
  engine.renderers.transitions.skip();
  syncScrollListeners(engine);

  while (frame.undos.length) frame.undos.pop()?.();
  engine.renderers.finish(!frame.isPaused);
  for (const hooks of engine.features.active) hooks.endFrame?.(frame);
}

/** Returns the function that runs one frame of an engine: measuring, progress, drawing, and last of all users' code. */
export function createRunner(engine: Engine): Run {
  const dispatch = createDispatcher(engine.disposables);

  let isInFrame = false;

  return (prepare, isRequested, now = performance.now()) => {
    // A formula or an animator has called back into us. The running frame does the work.
    if (isInFrame) return;
    isInFrame = true;
    const frame = createFrame(isRequested, now);
    const resume = engine.observers.pause();
    try {
      measureAndDraw(engine, frame, prepare);
    } finally {
      isInFrame = false;
      finishFrame(engine, frame);
      resume();
    }

    dispatch(frame);
  };
}
