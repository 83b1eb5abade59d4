import { builtinAnimator } from '../../animators/builtin/index.js';
import type { PinDriver } from '../react/pin-box.js';
import { movePin } from '../scroll/features/pin-motion.js';
import { pageEngine } from '../scroll/page-engine.js';

/** One pin serves every instance, so the built-in animator moves it, whatever draws its children. */
export const drivePin: PinDriver = (outer) => movePin(pageEngine(), builtinAnimator, outer);
