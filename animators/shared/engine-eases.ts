import { checkEase } from '../../src/keyframes/check-ease.js';
import { linear } from '../../src/keyframes/curves.js';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { parseEase } from '../../src/keyframes/ease.js';

/** What an animation engine supplies. `Own` is how it refers to an ease of its own. */
export interface Engine<Own> {
  /** Looks up a name that only the engine knows. */
  ownEase(name: string): Own | undefined;
  /** Makes a paused tween from 0 to 1, and returns the function that seeks it and reads its value. */
  tween(ease: EaseFunction | Own): EaseFunction;
}

export interface EngineEases {
  /** The progress of a segment, as the engine tweens it. */
  curve(ease: unknown): EaseFunction;
  checkEase(ease: unknown): string | undefined;
}

const MAX_NAMES = 200;

/**
 * Lets an engine tween the progress of every segment. A seek keeps no state, so all segments with one ease
 * share one tween, made when the first of them is drawn: an element costs no engine object at all.
 */
export function engineEases<Own>(engine: Engine<Own>): EngineEases {
  const byName = new Map<string, EaseFunction>();
  const byFunction = new WeakMap<EaseFunction, EaseFunction>();

  const lazyTween = (ease: EaseFunction | Own): EaseFunction => {
    let seek: EaseFunction | undefined;
    return (progress) => (seek ??= engine.tween(ease))(progress);
  };

  function fromFunction(ease: EaseFunction): EaseFunction {
    const seek = byFunction.get(ease) ?? lazyTween(ease);
    byFunction.set(ease, seek);
    return seek;
  }

  function find(ease: unknown): EaseFunction | undefined {
    // Our names come first, so that a name means one curve whichever engine draws it.
    const common = parseEase(ease);
    if (common) return fromFunction(common);
    if (typeof ease !== 'string') return;
    if (!byName.has(ease)) {
      const own = engine.ownEase(ease);
      if (own === undefined) return;
      if (byName.size > MAX_NAMES) byName.clear();
      byName.set(ease, lazyTween(own));
    }
    return byName.get(ease);
  }

  return {
    curve: (ease) => find(ease) ?? fromFunction(linear),
    checkEase: (ease) => (find(ease) ? undefined : checkEase(ease)),
  };
}
