import { cancelTick, requestTick } from '../../dom/clock.js';
import { combine, listen, type Undo } from '../../dom/listen.js';
import type { Scroller } from '../measure/scroller.js';
import { measureDue } from '../refresh/due.js';
import type { Engine } from '../state/engine.js';

/** Every scroll frame starts from this listener. */
function listenToScroll(engine: Engine, scroller: Scroller): Undo {
  const { drawings } = engine;

  /** Lets go of what has waited for scrolling to stop. */
  function onStill(): void {
    drawings.noteStill();
    if (drawings.atRest.size) engine.run(() => {});
  }
  // A scroll event comes before its frame's ticks, so `onStill` runs only in a frame that has none.
  const awaitStill = (): void => requestTick(onStill);

  return combine([
    listen(scroller.view ?? scroller.source, 'scroll', (event) =>
      engine.run((frame) => {
        scroller.readPosition(frame.now, event.isTrusted);
        measureDue(engine, frame);
        drawings.noteScrolling(scroller.position);
        // In this order the clock keeps its frame request.
        requestTick(awaitStill);
        cancelTick(onStill);
      }),
    ),
    () => drawings.noteStill(),
    () => [awaitStill, onStill].forEach(cancelTick),
  ]);
}

/** Listens to the scroller of each lane that has mounts, and closes the others. */
export function tendLanes(engine: Engine): void {
  const { lanes, running } = engine;
  for (const lane of lanes.all()) {
    if (!lane.isEmpty()) running.ensure(lane, () => listenToScroll(engine, lane.scroller));
    else {
      running.stop(lane);
      lanes.close(lane);
    }
  }
}
