import type {
  ComponentPropsWithRef,
  CSSProperties,
  ElementType,
  JSX,
  ReactElement,
  RefCallback,
} from 'react';
import type { Animator } from '../keyframes/animator.js';
import type { ElementSource, SparkOptions } from '../timeline/options.js';
import type { Action, Formula, KeyframeOf, StaggeredTimelineOf, TimelineOf } from '../timeline/types.js';

// Throughout, `F` holds the names of custom formulas, `A` those of custom actions, and `X` the animator's own values.

export type Keyframe<A extends string = never, X = object> = KeyframeOf<keyof CSSProperties, A, X>;

export type Timeline<F extends string = never, A extends string = never, X = object> = TimelineOf<
  F,
  Keyframe<A, X>
>;

interface Binding {
  /** The `proxyId` of a `SparkProxy`, or a ref: the element that keys are measured on. Default: the element itself. */
  proxy?: string | ElementSource;
  /** Gets the progress from the lowest key (0) to the highest (1), whenever that changes. */
  callback?: (ratio: number) => void;
}

export interface SparkScrollProps<
  F extends string = never,
  A extends string = never,
  X = object,
> extends Binding {
  timeline?: Timeline<F, A, X> | null;
  spark?: SparkOptions<F>;
}

export interface SparkTextProps<
  F extends string = never,
  A extends string = never,
  X = object,
> extends Binding {
  /** What is split off and moves together. Default `'word'`. */
  by?: 'word' | 'letter' | 'line';
  /** Clips each piece to its line. */
  mask?: boolean;
  /** Goes to each piece. Its keys are measured on the whole text. */
  timeline?: StaggeredTimelineOf<F, Keyframe<A, X>> | null;
  spark?: SparkOptions<F>;
}

export interface SparkProxyProps {
  /** The name that `proxy` props refer to. */
  proxyId?: string;
}

export interface UseSparkScrollOptions<F extends string = never> extends Binding, SparkOptions<F> {}

type PropsOf<Type extends ElementType, Own> = Own &
  Omit<ComponentPropsWithRef<Type>, keyof Own | 'component'>;

/**
 * `Other` is the type of the `component` prop. It takes in `undefined` when there is no such prop, and also when
 * `ComponentProps` asks for the props in general.
 */
type SparkProps<Type extends ElementType, Own, Other extends ElementType | undefined> = PropsOf<
  undefined extends Other ? Type : NonNullable<Other>,
  Own
> & { component?: Other } & (undefined extends Other ? { component?: undefined } : unknown);

/** Renders `Type`, or the `component` that it is given, with `Own` props added. */
export interface SparkComponent<Type extends ElementType, Own> {
  // One signature: with overloads, the compiler reports every mistake once for each, under "No overload matches".
  <Other extends ElementType | undefined = undefined>(props: SparkProps<Type, Own, Other>): ReactElement;
  displayName?: string;
}

/** The div, with a member for every tag. Components of your own may be assigned under capitalised names. */
export type SparkTags<Own> = SparkComponent<'div', Own> & {
  [Tag in keyof JSX.IntrinsicElements]: SparkComponent<Tag, Own>;
} & { [name: Capitalize<string>]: ElementType };

export interface CreateSparkOptions<
  F extends string = never,
  A extends string = never,
  X extends object = object,
> {
  /** Draws the keyframes. Default: the animator of the entry point. */
  animator?: Animator<X>;
  /** Custom formulas, by the name that keys use. */
  formulas?: Record<F, Formula>;
  /** Custom actions, by the name that keyframes use. */
  actions?: Record<A, Action>;
  /** The same as `actions`. */
  actionProps?: Record<A, Action>;
  /** `true` (default): observe layout. A number: also poll, in ms. `false`: only resizes and `invalidate()`. */
  invalidateAutomatically?: boolean | number;
  /** Gets each bad key, ease, value or option, and whatever your own code throws. Default `console.error`. */
  onError?: (error: Error & { element?: Element }) => void;
  /** Whether the browser may draw opacity, transform and filter off the main thread. Default `true`. */
  compositor?: boolean;
  /** Default values for the `spark` prop. */
  defaults?: SparkOptions<NoInfer<F>>;
  /** `debug: false` silences development warnings. */
  setup?: { debug?: boolean };
}

export interface Spark<F extends string = never, A extends string = never, X = object> {
  SparkScroll: SparkTags<SparkScrollProps<F, A, X>>;
  SparkProxy: SparkTags<SparkProxyProps>;
  /** Splits its text into words, letters or lines, and gives each the timeline. */
  SparkText: SparkTags<SparkTextProps<F, A, X>>;
  /** Makes a tag or component animatable. */
  sparkScrollFactory: <Type extends ElementType>(
    type: Type,
  ) => SparkComponent<Type, SparkScrollProps<F, A, X>>;
  /** Makes a tag or component into a proxy. */
  sparkProxyFactory: <Type extends ElementType>(type: Type) => SparkComponent<Type, SparkProxyProps>;
  /** Returns a ref for the element to animate. */
  useSparkScroll: (
    timeline: Timeline<F, A, X> | null | undefined,
    options?: UseSparkScrollOptions<F>,
  ) => RefCallback<Element>;
  /** Measures again, at once. */
  invalidate: () => void;
  /** Draws the current scroll position at once. For smooth-scroll libraries that run their own frame loop. */
  update: () => void;
  /** Also measures every `ms` milliseconds (default 1000) while any element of this instance is mounted. */
  enableInvalidationInterval: (ms?: number) => void;
  disableInvalidationInterval: () => void;
}

/** `Preset` holds the own values of the entry point's animator. */
export type CreateSpark<Preset extends object = object> = <
  F extends string = never,
  A extends string = never,
  X extends object = Preset,
>(
  options?: CreateSparkOptions<F, A, X>,
) => Spark<F, A, X>;
