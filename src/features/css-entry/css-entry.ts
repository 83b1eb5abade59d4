import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { DRAWN, isDrawn } from '../../dom/sheet-markup.js';
import { ANIMATION_ID } from '../../keyframes/animation-id.js';

function isMovedBySheet(element: Element): boolean {
  const style = getComputedStyle(element);
  return isDrawn(style) && style.transform !== 'none';
}

const create = ({ renderers }: Engine): FeatureHooks => ({
  beforeRevert({ elements }, { frame }) {
    if (!document.querySelector(`[${DRAWN}]`)) return;
    for (const element of elements.filter((each) => !renderers.on(each) && isMovedBySheet(each))) {
      // This overrides the sheet's animations. An inline style would make `/css` check the element, which would make us
      // measure again.
      const still = element.animate(
        { transform: ['none', 'none'] },
        { id: ANIMATION_ID, duration: 1, fill: 'both' },
      );
      frame.undos.push(() => still.cancel());
    }
  },
});

/** An element that a `/css` sheet moves, and all inside it, is measured without that transform. */
export const cssEntry: Feature = {
  name: 'css-entry',
  create,
};
