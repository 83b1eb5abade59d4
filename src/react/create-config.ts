import type { Config } from '../core/binding/config.js';
import type { Animator } from '../keyframes/animator.js';
import type { CreateSparkOptions } from './types.js';

/** Anything but a number of ms above 0 means no polling. */
export const intervalOf = (ms: unknown): number => (typeof ms === 'number' && ms > 0 ? ms : 0);

/** Settles the options of `createSpark`. `preset` is the animator of the entry point. */
export function createConfig(preset: Animator, options?: CreateSparkOptions): Config {
  const { invalidateAutomatically = true, ...given } = options ?? {};
  return {
    draws: true,
    animator: given.animator ?? preset,
    formulas: given.formulas ?? {},
    actions: { ...given.actionProps, ...given.actions },
    watchesLayout: !!invalidateAutomatically,
    interval: intervalOf(invalidateAutomatically),
    onError: given.onError,
    compositor: given.compositor !== false,
    defaults: given.defaults,
    debug: given.setup?.debug !== false,
  };
}
