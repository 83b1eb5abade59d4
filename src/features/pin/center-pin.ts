import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { overrideStyle } from '../../dom/inline-style.js';
import { combine, type Undo } from '../../dom/listen.js';
import { CENTER_TOP } from '../../dom/pin-markup.js';
import { isPinned } from './is-pinned.js';

/** The `top` at which a sticky box is in the middle. In a scroll container, `top` counts from inside the padding. */
function centerTopOf(held: Element, { view, source, visibleSize }: Scroller): number {
  const padding = view ? 0 : parseFloat(getComputedStyle(source).paddingTop) || 0;
  return (visibleSize - (parseFloat(getComputedStyle(held).height) || 0)) / 2 - padding;
}

/**
 * `top="center"`. CSS cannot put a box's own height into its `top`, so this sets it whenever the held box is measured.
 * Our styles are off then, so an animated height cannot move the keys that animate it.
 */
export function centerPin(engine: Engine, outer: Element, held: Element): Undo {
  let top: number | undefined;
  let undoTop: Undo | undefined;

  const hooks: FeatureHooks = {
    located({ mount, placement }, { frame }) {
      if (mount.element !== held || !placement) return;
      const next = centerTopOf(held, placement.scroller);
      if (top !== undefined && Math.abs(next - top) < 0.1) return;
      top = next;
      undoTop?.();
      undoTop = overrideStyle(outer, CENTER_TOP, `${top}px`);
      // The range of the pin has moved. A timeline in a portal may follow it too.
      for (const other of engine.mounts.all())
        if (outer.contains(other.element) || (other.placement && isPinned(other.placement)))
          frame.toMeasure.add(other);
    },
  };
  const feature: Feature = { name: 'center-pin', create: () => hooks };
  return combine([engine.use(feature), () => undoTop?.()]);
}
