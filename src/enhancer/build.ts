import { gsap } from 'gsap';
import type { RenderedNode } from './fibers.js';
import { elementsIn } from './rewind.js';
import type { Animation } from './rewind.js';
import { createTarget } from './target.js';
import type { Select, Target } from './target.js';

/** Makes a GSAP tween or timeline. `options` is the second argument of `addAnimation`. */
export type AnimationSource<Options = undefined> = (utils: {
  target: Target;
  options: Options;
}) => gsap.core.Animation;

/** The result of running a source once. */
export interface Build {
  /** What the source returned. */
  animation: Animation;
  /** That, and what else the source or its callbacks left playing, such as a `gsap.set()`; oldest first. */
  parts(): Animation[];
  isAlive(): boolean;
  /** Whether the source would select other elements now. */
  isStale(): boolean;
  /** Makes a tween end with this build. */
  adopt(tween: Animation): void;
  /** Ends it. `undo` takes its effects off the page, which needs the tweens still whole. */
  destroy(undo: () => void): void;
}

// By shape, because an app can hold a second copy of GSAP.
export const isAnimation = (value: unknown): value is Animation =>
  typeof (value as Animation | null)?.totalTime === 'function' && 'vars' in (value as Animation);

const isTopLevel = (value: unknown): value is Animation =>
  isAnimation(value) && (value.parent ?? Reflect.get(value, '_dp')) === gsap.globalTimeline;

/** Runs `work` in a context of its own. Inside a GSAP callback it would otherwise end with the caller's. */
function record(work: () => void): gsap.Context {
  const outer = (gsap.context as () => gsap.Context | undefined)();
  let context!: gsap.Context;
  const run = (): void => void (context = gsap.context(work));
  if (outer) outer.ignore(run);
  else run();
  return context;
}

export function build(
  source: AnimationSource<unknown>,
  options: unknown,
  rendered: () => RenderedNode[],
  componentName: string,
): Build {
  const selections: [Select, Element[]][] = [];
  let roots: RenderedNode[] | undefined = rendered();
  const target = createTarget((select) => {
    const elements = select(roots ?? rendered());
    if (roots) selections.push([select, elements]);
    return elements;
  });

  let animation: unknown;
  let failure: { error: unknown } | undefined;
  const context = record(() => {
    // GSAP leaves its context open if an error passes through it.
    try {
      animation = source({ target, options });
    } catch (error) {
      failure = { error };
    }
  });
  roots = undefined;
  if (!isAnimation(animation)) {
    context.revert();
    if (failure) throw failure.error;
    throw new TypeError(
      `spark-scroll: the animation source ${source.name ? `"${source.name}" ` : ''}in <${componentName}> must return a GSAP tween or timeline, but returned ${animation === null ? 'null' : typeof animation}.`,
    );
  }

  const recorded = (): unknown[] => context.data;
  const own = [...new Set([...recorded().filter(isTopLevel), animation])];
  // What callbacks start on other objects, a tweenTo() for one, is stopped at the end but never rewound.
  const parts = (): Animation[] => [
    ...new Set([
      ...own,
      ...recorded()
        .filter(isTopLevel)
        .filter((part) => elementsIn([part]).length),
    ]),
  ];
  let alive = true;
  let adopted: Animation[] = [];
  return {
    animation,
    parts,
    isAlive: () => alive,
    isStale() {
      const now = rendered();
      return selections.some(([select, before]) => {
        const after = select(now);
        return after.length !== before.length || after.some((element, index) => element !== before[index]);
      });
    },
    adopt(tween) {
      // A tween that has finished has no parent.
      adopted = [...adopted.filter(({ parent }) => parent), tween];
    },
    destroy(undo) {
      alive = false;
      const all = [...new Set([...own, ...adopted, ...recorded().filter(isTopLevel)])];
      const unfinished = all.filter((part) => part.totalProgress() < 1);
      undo();
      // Only kill() fires onInterrupt, and once rewound, every animation looks unfinished.
      unfinished.forEach((part) => part.kill());
      all.forEach((part) => part.pause().parent?.remove(part));
      // The context is left with plugins' objects. Its tweens would restore values from before the last render.
      context.data = recorded().filter((item) => !isAnimation(item));
      context.revert();
    },
  };
}
