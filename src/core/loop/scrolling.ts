import { cancelTick, requestTick } from '../../dom/clock.js';
import { combine, listen, type Undo } from '../../dom/listen.js';
import { measureDue } from '../invalidation/due.js';
import type { Engine } from '../engine.js';
import type { Lane } from './scroll-tracker.js';
import { isUnattended } from './needs-frame.js';

/** Every scroll frame starts from this listener. */
function listenToScroll(engine: Engine, lane: Lane): Undo {
  const { drawings } = engine;
  const { scroller } = lane;
  /** Catches up with what the browser has drawn, and lets go of what has waited for scrolling to stop. */
  function onStill(): void {
    drawings.noteStill();
    if (drawings.atRest.size || lane.isBehind()) engine.run(() => {});
  }
  // A scroll event comes before its frame's ticks, so `onStill` runs only in a frame that has none.
  const awaitStill = (): void => requestTick(onStill);

  function onScroll({ isTrusted }: Event): void {
    const now = performance.now();
    scroller.readPosition(now, isTrusted);
    drawings.noteScrolling(scroller.position);
    // In this order the clock keeps its frame request.
    requestTick(awaitStill);
    cancelTick(onStill);
    if (!isUnattended(engine, lane)) engine.run((frame) => measureDue(engine, frame), now);
  }

  return combine([
    listen(scroller.view ?? scroller.source, 'scroll', onScroll),
    () => drawings.noteStill(),
    () => [awaitStill, onStill].forEach(cancelTick),
  ]);
}

/** Listens to the scroller of each lane that has mounts, and closes the others. */
export function tendLanes(engine: Engine): void {
  const { lanes, running } = engine;
  for (const lane of lanes.all()) {
    if (!lane.isEmpty()) running.ensure(lane, () => listenToScroll(engine, lane));
    else {
      running.stop(lane);
      lanes.close(lane);
    }
  }
}
