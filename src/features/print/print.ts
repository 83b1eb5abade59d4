import { rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { EPSILON } from '../../core/progress/keys.js';
import { styleOf } from '../../dom/inline-style.js';
import { listen } from '../../dom/listen.js';
import { cheapest } from '../../keyframes/cheapest.js';
import { isPinned } from '../pin/is-pinned.js';
import { centreOf } from '../reduced-motion/held-layer.js';
import { isPrinting, markAsPrinting } from './is-printing.js';

function drawForPaper(engine: Engine, mount: Mount): void {
  const { element, player, placement } = mount;
  const renderer = rendererOf(engine, mount);
  if (!renderer || !player || !placement) return;
  const faintness = (position: number): number => {
    renderer.preview(player, position);
    return -styleOf(element).opacity;
  };
  renderer.setDelegate(undefined);
  renderer.invalidateRelease();
  // Lines that share one place in a pin would overlap if each were shown at its most opaque.
  renderer.draw(
    player,
    isPinned(placement)
      ? placement.end + EPSILON
      : cheapest(centreOf(placement), placement.positions, faintness),
  );
}

function create(engine: Engine): FeatureHooks {
  let isBetweenEvents = false;
  /** The mounts that were drawn for paper. They are drawn at their scroll position again afterwards. */
  const owed = new Set<Mount>();

  return {
    start() {
      isBetweenEvents = false;
      return listen(window, 'beforeprint afterprint', (event) => {
        isBetweenEvents = event.type === 'beforeprint';
        engine.invalidate();
      });
    },
    beginFrame(frame) {
      // Browsers differ in whether they tell of printing by events or by the media query, so both are heard.
      if (engine.media.matches('print') || isBetweenEvents) {
        markAsPrinting(frame);
        frame.isPaused = true;
      } else if (owed.size) {
        for (const mount of owed) frame.toDraw.add(mount);
        owed.clear();
      }
    },
    resolveAnchor: (_, { frame }) => (isPrinting(frame) ? { readsAnchorBox: true } : undefined),
    afterUpdate(frame) {
      if (!isPrinting(frame)) return;
      for (const mount of frame.toDraw) {
        drawForPaper(engine, mount);
        owed.add(mount);
      }
    },
    unplaced: (mount) => void owed.delete(mount),
  };
}

/** On paper each element is shown where it is most opaque. No position moves meanwhile, so nothing fires. */
export const print: Feature = {
  name: 'print',
  create,
};
