import { combine, listen, type Undo } from '../../dom/listen.js';
import { detectRest } from '../../dom/rest-detector.js';
import type { Engine } from '../engine.js';
import { measureDue } from '../invalidation/due.js';
import { needsFrame } from './needs-frame.js';
import type { ScrollTracker } from './scroll-tracker.js';

/** Every scroll frame starts from this listener. */
function listenToScroll(engine: Engine, tracker: ScrollTracker): Undo {
  const { renderers } = engine;
  const { scroller } = tracker;
  /**
   * Once scrolling has stopped: catches up with what native animations have drawn, and releases the styles that waited
   * for that.
   */
  function onStill(): void {
    renderers.noteStill();
    if (renderers.atRest.size || tracker.isBehind()) engine.run(() => {});
  }
  const rest = detectRest(onStill);

  function onScroll({ isTrusted }: Event): void {
    const now = performance.now();
    scroller.readPosition(now, isTrusted);
    renderers.noteScrolling(scroller.position);
    rest.noteMotion();
    if (needsFrame(engine, tracker)) engine.run((frame) => measureDue(engine, frame), now);
  }

  return combine([
    listen(scroller.view ?? scroller.source, 'scroll', onScroll),
    () => renderers.noteStill(),
    rest.cancel,
  ]);
}

/** Listens to the scroller of each tracker that has mounts, and closes the others. */
export function syncScrollListeners(engine: Engine): void {
  const { trackers, disposables } = engine;
  for (const tracker of trackers.all()) {
    if (!tracker.isEmpty()) disposables.ensure(tracker, () => listenToScroll(engine, tracker));
    else {
      disposables.stop(tracker);
      trackers.close(tracker);
    }
  }
}
