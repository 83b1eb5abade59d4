import type { Effect, EffectValues } from './effect.js';

const REST: EffectValues = { x: 0, y: 0, rotate: 0, scale: 1, scaleX: 1, scaleY: 1, opacity: 1 };

/**
 * Goes to the given values. Transforms and opacity start at rest. Anything else, such as a width, has no start
 * unless `from` gives it one: `animate` then reads it from the element, and a scroll timeline holds the end.
 */
export function shift(to: EffectValues, from: EffectValues = {}): Effect {
  const rest = Object.entries(REST).filter(([name]) => name in to);
  return { '0%': { ...Object.fromEntries(rest), ...from }, '100%': { ...to } };
}

/** Grows or shrinks from its own size by a factor on each axis. */
export const scale = (x: number, y: number = x): Effect => shift({ scaleX: x, scaleY: y });
