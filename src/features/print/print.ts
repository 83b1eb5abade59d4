import { styleOf } from '../../dom/inline-style.js';
import { listen } from '../../dom/listen.js';
import { cheapest } from '../../keyframes/cheapest.js';
import { centreOf } from '../reduced-motion/hold-still.js';
import { EPSILON } from '../../core/progress/keys.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import { rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';

function drawForPaper(engine: Engine, mount: Mount): void {
  const { element, player, placement } = mount;
  const renderer = rendererOf(engine, mount);
  if (!renderer || !player || !placement) return;
  const faintness = (position: number): number => {
    renderer.preview(player, position);
    return -styleOf(element).opacity;
  };
  renderer.setOverlay(undefined);
  renderer.invalidateRelease();
  // Lines that share one place in a pin would overlap if each were shown at its most opaque.
  renderer.draw(
    player,
    placement.isPinned
      ? placement.end + EPSILON
      : cheapest(centreOf(placement), placement.positions, faintness),
  );
}

/** On paper each element is shown where it is most opaque. No position moves meanwhile, so nothing fires. */
export function print(engine: Engine): Feature {
  let isBetweenEvents = false;
  /** Those that were due while no position could move. They get their step afterwards. */
  const owed = new Set<Mount>();

  return {
    start() {
      isBetweenEvents = false;
      return listen(window, 'beforeprint afterprint', (event) => {
        isBetweenEvents = event.type === 'beforeprint';
        engine.invalidate();
      });
    },
    begin(frame) {
      // Browsers differ in whether they tell of printing by events or by the media query, so both are heard.
      frame.isPaused ||= !!engine.media.matches('print') || isBetweenEvents;
      if (frame.isPaused || !owed.size) return;
      for (const mount of owed) frame.toDraw.add(mount);
      owed.clear();
    },
    prepare({ frame, jobs }) {
      if (frame.isPaused) for (const job of jobs) job.isMeasured = true;
    },
    afterUpdate(frame) {
      if (!frame.isPaused) return;
      for (const mount of frame.toDraw) {
        drawForPaper(engine, mount);
        owed.add(mount);
      }
    },
    turnedOff: (mount) => void owed.delete(mount),
  };
}
