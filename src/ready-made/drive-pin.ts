import { builtinAnimator } from '../../animators/builtin/index.js';
import { pageEngine } from '../core/page-engine.js';
import { hasLayout } from '../dom/elements.js';
import { combine } from '../dom/listen.js';
import { heldIn, rowIn } from '../dom/pin-markup.js';
import { ELEMENT_FEATURES } from '../features/element-features.js';
import { holdInFixedPage } from '../features/pin/fixed-page-pin.js';
import { movePin } from '../features/pin/pin-motion.js';
import { slideIntoView } from '../features/pin/slide-into-view.js';
import type { PinDriver } from '../react/pin-box.js';

/** One pin serves every instance, so the built-in animator moves it, whatever draws its children. */
export const drivePin: PinDriver = (outer) => {
  const engine = pageEngine(ELEMENT_FEATURES);
  const held = heldIn(outer);
  const row = held && rowIn(held);
  return combine([
    movePin(engine, builtinAnimator, outer),
    held && engine.use(holdInFixedPage(held)),
    row && hasLayout() && slideIntoView(engine, row, held.nextElementSibling!),
  ]);
};
