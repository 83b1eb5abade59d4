export { frame, highlight } from './attention.js';
export { fadeIn, fadeOut, puff, switchOff } from './fade.js';
export { scale, shift } from './move.js';
export { ghost, slideIn, slideOut } from './slide.js';

export type { HighlightOptions } from './attention.js';
export type { Effect, EffectValues } from './effect.js';
export type { Anchor } from './slide.js';
