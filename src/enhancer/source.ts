import type { gsap } from 'gsap';
import { createBuild, type Build } from './build.js';
import type { RenderedNode } from './fibers.js';
import { discard, isAnimation, recordTweens } from './record-tweens.js';
import { recordSelections } from './selections.js';
import type { Target } from './target.js';

/** Makes a GSAP tween or timeline. `options` is the second argument of `addAnimation`. */
export type AnimationSource<Options = undefined> = (utils: {
  target: Target;
  options: Options;
}) => gsap.core.Animation;

/** Sources by name, for `addAnimation('name')`. */
export type AnimationSources<Name extends string = string> = Readonly<Record<Name, AnimationSource<never>>>;

/** One run of a source. It has a build, or the error that the source threw. */
export interface SourceRun {
  build?: Build;
  failure?: { error: unknown };
  /** Whether the source would select other elements now. */
  isStale(): boolean;
}

const typeName = (value: unknown): string => (value === null ? 'null' : typeof value);

/** The source that was given, itself or by its name. */
export function resolveSource(
  given: unknown,
  named: AnimationSources,
  componentName: string,
): AnimationSource<unknown> {
  const source = typeof given === 'string' && Object.hasOwn(named, given) ? named[given] : given;
  if (typeof source === 'function') return source as AnimationSource<unknown>;
  const names = Object.keys(named).join(', ');
  const wanted = names ? `a function or the name of one (${names})` : 'a function';
  const got = typeof given === 'string' ? `"${given}"` : typeName(given);
  throw new TypeError(`spark-scroll: addAnimation() in <${componentName}> needs ${wanted}, but got ${got}.`);
}

/** Throws only if the source returns something other than an animation. */
export function runSource(
  source: AnimationSource<unknown>,
  options: unknown,
  rendered: () => RenderedNode[],
  componentName: string,
): SourceRun {
  const { target, close, areStale: isStale } = recordSelections(rendered);
  const recording = recordTweens(() => source({ target, options }));
  close();
  const { context, result, failure } = recording;
  if (isAnimation(result)) return { build: createBuild(result, context), isStale };

  discard(recording);
  if (failure) return { failure, isStale };
  const subject = source.name ? `the animation source "${source.name}"` : 'the animation source';
  throw new TypeError(
    `spark-scroll: ${subject} in <${componentName}> must return a GSAP tween or timeline, but returned ${typeName(result)}.`,
  );
}
