import { cancelTick, requestTick } from '../dom/clock.js';
import { overrideStyle } from '../dom/inline-style.js';
import { listen } from '../dom/listen.js';
import { pushing } from './refresh/anchoring.js';
import { announce } from './announce.js';
import type { Aftermath } from './refresh/bare-page.js';
import { measureDue } from './refresh/changes.js';
import { finishDrawing, skipTransitions } from './draw/finish.js';
import { lanes, type Lane } from './lane.js';
import { drawMarkers } from './development/markers.js';
import { unobserved } from './measure/observers.js';
import { isPrinting } from './media.js';
import type { Mount } from './mounts.js';
import { remeasure } from './refresh/remeasure.js';
import { ensureRunning, stopRunning } from './running.js';
import { snapping, startSnapping } from './snap.js';
import { step, stepGlides } from './step.js';
import { gliding, stagger } from './timing.js';

/** What a frame does first. It gets the way to measure mounts, and the set of those to draw in any case. */
type Prelude = (now: number, measure: (mounts: Mount[]) => number, redraws: Set<Mount>) => void;

let isInFrame = false;

const glideOn = (): void => runFrame((now) => isPrinting() || stepGlides(now));

/** Every scroll frame starts from this listener. */
const listenToScroll = ({ scroller }: Lane): (() => void) =>
  listen(scroller.view ?? scroller.source, 'scroll', (event) =>
    runFrame((now, measure) => {
      scroller.readPosition(now, event.isTrusted);
      measureDue(measure);
    }),
  );

/** Runs what a lane's mounts need of its scroller, and no more. A lane without mounts is closed. */
function tendLane(lane: Lane): void {
  const { scroller, index } = lane;
  const runFor = (members: Iterable<Mount>, key: unknown, start: () => () => void): void => {
    for (const mount of members) if (index.ranges.has(mount)) return ensureRunning(key, start);
    stopRunning(key);
  };
  runFor(index.ranges.keys(), lane, () => listenToScroll(lane));
  runFor(snapping, index, () => startSnapping(lane));
  // The browser would scroll along with layout that we animate, and so feed the animation.
  runFor(pushing, scroller, () => overrideStyle(scroller.source, 'overflow-anchor', 'none'));
  if (!index.ranges.size) lanes.delete(scroller);
}

function drawFrame(prelude: Prelude): void {
  const now = performance.now();
  const aftermath: Aftermath = { redraws: new Set(), undos: [] };
  const { redraws, undos } = aftermath;
  prelude(now, (mounts) => remeasure(mounts, now, aftermath), redraws);

  if (isPrinting()) for (const mount of redraws) mount.drawing.print();
  else {
    for (const mount of redraws) step(mount, now);
    for (const lane of lanes.values()) for (const mount of lane.takeScrolled()) step(mount, now);
  }
  stagger();
  skipTransitions();
  lanes.forEach(tendLane);
  for (const undo of undos.reverse()) undo();
  finishDrawing();
  if (gliding.size) requestTick(glideOn);
  else cancelTick(glideOn);
  if (process.env.NODE_ENV !== 'production') drawMarkers();
}

/** One frame of the engine: measure, progress and draw. Users' code runs last, when every style is written. */
export function runFrame(prelude: Prelude): void {
  // A formula or an animator has called back into us. The running frame does the work.
  if (isInFrame) return;
  isInFrame = true;
  try {
    unobserved(() => drawFrame(prelude));
  } finally {
    isInFrame = false;
  }
  announce();
}
