import type { Mount } from '../../core/binding/mount.js';
import type { Engine } from '../../core/engine.js';
import type { Listeners } from '../../core/feature-hooks.js';
import { overrideStyle } from '../../dom/inline-style.js';
import type { Undo } from '../../dom/listen.js';
import { detectRest } from '../../dom/rest-detector.js';
import { impactOf } from './impact.js';

/**
 * Scroll anchoring adjusts the position when content above the view changes size, which would feed back into a timeline
 * that animates that size. So it is off while such a timeline moves or is measured, and on for the page's own changes
 * in between.
 */
export function suspendScrollAnchoring(engine: Engine, resizing: ReadonlySet<Mount>): Listeners {
  /** By the element that scrolls. */
  const holds = new Map<Element, Undo>();
  /** How far into its keys each was last shown. */
  const shownAt = new WeakMap<Mount, number>();
  let isMoving = false;

  function hold(mount: Mount): void {
    const source = impactOf(mount) === 'pushes' && mount.placement?.scroller.source;
    if (source && !holds.has(source)) holds.set(source, overrideStyle(source, 'overflow-anchor', 'none'));
  }

  function release(): void {
    holds.forEach((undo, source) => {
      // The browser has to lay out what we changed before it picks an anchor again.
      void source.scrollHeight;
      undo();
    });
    holds.clear();
  }

  const rest = detectRest(() => {
    isMoving = false;
    engine.run(() => {});
  });

  return {
    start: () => () => {
      rest.cancel();
      isMoving = false;
      release();
    },
    beforeMeasure: () => resizing.forEach(hold),
    afterUpdate({ mounts }) {
      if (!resizing.size) return;
      for (const mount of mounts) {
        if (impactOf(mount) !== 'pushes') continue;
        const { placement } = mount;
        const shown =
          Math.min(Math.max(mount.item.progress.position, placement.start), placement.end + 1) -
          placement.start;
        if (shown === shownAt.get(mount)) continue;
        shownAt.set(mount, shown);
        hold(mount);
        isMoving = true;
        rest.noteMotion();
      }
    },
    endFrame() {
      if (!isMoving) release();
    },
  };
}
