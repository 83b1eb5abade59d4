import { cancelTick, requestTick } from '../dom/clock.js';
import { overrideStyle } from '../dom/inline-style.js';
import { combine, listen, type Undo } from '../dom/listen.js';
import { announce } from './announce.js';
import { drawMarkers } from './development/markers.js';
import { stepAt } from './draw/compositor.js';
import { atRest, finishDrawing, noteScrolledStep, skipTransitions } from './draw/finish.js';
import { lanes, takeScrolled, type Lane } from './lane.js';
import { unobserved } from './measure/observers.js';
import type { Scroller } from './measure/scroller.js';
import { isPrinting } from './media.js';
import type { Mount } from './mounts.js';
import { pushing } from './refresh/anchoring.js';
import { redraws, undos } from './refresh/bare-page.js';
import { measureDue } from './refresh/changes.js';
import { remeasure } from './refresh/remeasure.js';
import { takeDue } from './refresh/waiting.js';
import { ensureRunning, stopRunning } from './running.js';
import { snapping, startSnapping } from './snap.js';
import { step, stepGlides } from './step.js';
import { gliding, stagger } from './timing.js';

let isInFrame = false;

const glideOn = (): void => runFrame((now) => isPrinting() || stepGlides(now));

/** Lets go of what has waited for scrolling to stop. */
function onStill(): void {
  noteScrolledStep(NaN);
  if (atRest.size) glideOn();
}

/** A scroll event comes before its frame's ticks, so `onStill` runs only in a frame that has none. */
const awaitStill = (): void => requestTick(onStill);

/** Every scroll frame starts from this listener. */
const listenToScroll = (scroller: Scroller): Undo =>
  combine([
    listen(scroller.view ?? scroller.source, 'scroll', (event) =>
      runFrame((now) => {
        scroller.readPosition(now, event.isTrusted);
        measureChanges(now);
        noteScrolledStep(stepAt(scroller.position));
        // In this order the clock keeps its frame request.
        requestTick(awaitStill);
        cancelTick(onStill);
      }),
    ),
    () => noteScrolledStep(NaN),
    () => [awaitStill, onStill].forEach(cancelTick),
  ]);

export const measureChanges = (now: number): void => measureDue((mounts) => remeasure(mounts, now));

/** Runs what a lane's mounts need of its scroller, and no more. A lane without mounts is closed. */
function tendLane(lane: Lane, scroller: Scroller): void {
  const runFor = (members: Set<Mount>, key: unknown, start: () => Undo): void => {
    for (const mount of members) if (lane.mounts.has(mount)) return ensureRunning(key, start);
    stopRunning(key);
  };
  runFor(lane.mounts, lane, () => listenToScroll(scroller));
  runFor(snapping, lane.snapKey, () => startSnapping(scroller));
  // The browser would scroll along with layout that we animate, and so feed the animation.
  runFor(pushing, scroller, () => overrideStyle(scroller.source, 'overflow-anchor', 'none'));
  if (!lane.mounts.size) lanes.delete(scroller);
}

function draw(now: number, mayOverlay: boolean): void {
  if (isPrinting()) for (const mount of redraws) mount.drawing.print();
  else {
    for (const mount of redraws) step(mount, now, mayOverlay);
    for (const [scroller, lane] of lanes)
      for (const mount of takeScrolled(lane, scroller)) step(mount, now, mayOverlay);
  }
  redraws.clear();
  stagger();
  skipTransitions();
  lanes.forEach(tendLane);
  while (undos.length) undos.pop()?.();
  finishDrawing();
  (gliding.size ? requestTick : cancelTick)(glideOn);
  if (process.env.NODE_ENV !== 'production') drawMarkers();
}

/**
 * One frame of the engine: `prepare` reads positions or measures, then come progress and drawing. Users' code runs
 * last, when every style is written. `isRequested` is set when React or the user asked for the frame.
 */
export function runFrame(prepare: (now: number) => unknown, isRequested?: boolean): void {
  // A formula or an animator has called back into us. The running frame does the work.
  if (isInFrame) return;
  isInFrame = true;
  try {
    unobserved(() => {
      const now = performance.now();
      prepare(now);
      // Where the page keeps moving keys, native animations would be made in vain.
      const mayOverlay = isRequested || !redraws.size;
      remeasure(takeDue(), now);
      draw(now, mayOverlay);
    });
  } finally {
    isInFrame = false;
  }
  announce();
}
