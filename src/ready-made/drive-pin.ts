import { builtinAnimator } from '../../animators/builtin/index.js';
import { pageEngine } from '../core/page-engine.js';
import { hasLayout } from '../dom/elements.js';
import { combine } from '../dom/listen.js';
import { heldIn, rowIn } from '../dom/pin-markup.js';
import { ELEMENT_FEATURES } from '../features/element-features.js';
import { centerPin } from '../features/pin/center-pin.js';
import { holdInFixedPage } from '../features/pin/fixed-page-pin.js';
import { movePin } from '../features/pin/pin-motion.js';
import { slideIntoView } from '../features/pin/slide-into-view.js';
import { trailingCards } from '../features/pin/trailing-cards.js';
import type { PinDriver } from '../react/pin-box.js';

const PIN_FEATURES = [trailingCards];

/** One pin serves every instance, so the built-in animator moves it, whatever draws its children. */
export const drivePin: PinDriver = (outer, { centers }) => {
  const engine = pageEngine(ELEMENT_FEATURES);
  engine.features.add(PIN_FEATURES);
  const held = heldIn(outer);
  const row = held && rowIn(held);
  const motion = movePin(engine, builtinAnimator, outer);
  const stop = combine([
    motion.stop,
    held && centers && centerPin(engine, outer, held),
    held && engine.use(holdInFixedPage(held)),
    row && hasLayout() && slideIntoView(engine, row, held.nextElementSibling!),
  ]);
  return { update: motion.update, stop };
};
