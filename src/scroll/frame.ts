import { announce } from './announce.js';
import { finishDrawing } from './draw/finish.js';
import { drawMarkers } from './markers.js';
import { suspendAnchoring } from './measure/traces.js';
import type { Page } from './page.js';
import { pushesScroller } from './pushes.js';
import type { Measured } from './remeasure.js';
import { startSnapping } from './snap.js';
import { step, stepForPrint } from './step.js';

/** What a frame does before it draws: it reads positions, measures, or moves glides on. */
export type Work = (now: number, measured: Measured) => void;

let isInFrame = false;

/** Starts and stops what the mounts of each lane need of its scroller, and ends the lanes that have none. */
function tendLanes({ lanes, mounts }: Page): void {
  lanes.forEach((lane, scroller) => {
    const notable = [...mounts.notable].filter(({ placement }) => placement?.scroller === scroller);
    const snaps = notable.some(({ plan }) => plan.options.snap);
    lane.runWhile('snapping', snaps, () => startSnapping(lane));
    lane.runWhile('no anchoring', notable.some(pushesScroller), () => suspendAnchoring(scroller.source));
    if (lane.index.size()) return;
    lane.stop();
    lanes.delete(scroller);
  });
}

function drawFrame(page: Page, work: Work, mayChangeLanes: boolean): void {
  const now = performance.now();
  const measured: Measured = { changed: new Set(), drift: 0, cleanUps: [] };
  work(now, measured);
  if (page.media.isPrinting()) measured.changed.forEach(stepForPrint);
  else {
    for (const mount of measured.changed) step(page, mount, now);
    for (const lane of page.lanes.values()) for (const mount of lane.takeScrolled()) step(page, mount, now);
  }
  page.motions.endFrame();
  finishDrawing();
  if (mayChangeLanes || measured.cleanUps.length) tendLanes(page);
  for (const cleanUp of measured.cleanUps) cleanUp();
  if (process.env.NODE_ENV !== 'production') drawMarkers(page);
}

/** One frame of the engine: measure, progress and draw. Users' code runs last, when every style is written. */
export function runFrame(page: Page, work: Work, mayChangeLanes: boolean = false): void {
  // A formula or an animator has called back into us. The running frame does the work.
  if (isInFrame) return;
  isInFrame = true;
  try {
    // What others have changed is heard first, while it can still be told from ours.
    page.observers.deliver();
    page.observers.unobserved(() => drawFrame(page, work, mayChangeLanes));
  } finally {
    isInFrame = false;
  }
  announce();
}
