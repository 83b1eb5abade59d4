export { frame, highlight } from '../effects/attention.js';
export { fadeIn, fadeOut, puff, switchOff } from '../effects/fade.js';
export { scale, shift } from '../effects/move.js';
export { ghost, slideIn, slideOut } from '../effects/slide.js';

export type { HighlightOptions } from '../effects/attention.js';
export type { MeasuredEffect } from '../effects/collapse.js';
export type { Effect, EffectValues } from '../effects/effect.js';
export type { Anchor, SlideOptions } from '../effects/slide.js';
