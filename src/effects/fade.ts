import type { Effect } from './effect.js';

/** From transparent to `opacity`. */
export const fadeIn = (opacity: number = 1): Effect => ({ '0%': { opacity: 0 }, '100%': { opacity } });

/** From opaque to `opacity`. */
export const fadeOut = (opacity: number = 0): Effect => ({ '0%': { opacity: 1 }, '100%': { opacity } });

/** Fades out while growing to twice the size. */
export const puff = (): Effect => ({ '0%': { opacity: 1, scale: 1 }, '100%': { opacity: 0, scale: 2 } });

/** Blinks, flattens to a line, and shrinks to nothing, as an old television does. */
export const switchOff = (): Effect => ({
  '0%': { opacity: 1, scaleX: 1, scaleY: 1 },
  '15%': { opacity: 0.3 },
  '30%': { opacity: 1, scaleY: 1 },
  '70%': { opacity: 1, scaleX: 1, scaleY: 0.02 },
  '100%': { opacity: 0, scaleX: 0, scaleY: 0.02 },
});
