import type { Ease } from '../keyframes/ease-names.js';
import type { Value } from '../keyframes/values.js';
import type { Edge } from './edges.js';
import type { Unit as OffsetUnit } from './unit.js';

/** An edge of the anchor, then the edge of the viewport that it meets. */
export type FormulaName = `${Edge}${Capitalize<Edge>}`;

type Unit = '' | OffsetUnit;
type Offset = `${'' | ' '}${'+' | '-' | '+-'}${number}${Unit}`;

/** A key that names a place by itself. `Custom` holds the names of custom formulas. */
export type RangeKey<Custom extends string = never> =
  | number
  | `${number}${Exclude<Unit, '%'>}`
  | `${FormulaName | 'scrollStart' | 'scrollEnd' | Custom}${'' | Offset}`;

/** A scroll position, a formula with an optional offset, or a share of `spark.range`. */
export type Key<Custom extends string = never> = RangeKey<Custom> | `${number}%` | 'from' | 'to';

/** Returns a scroll position. The rectangles are those of layout, unanimated and at scroll position 0. */
export type Formula = (
  element: Element,
  container: Element,
  rect: DOMRect,
  containerRect: DOMRect,
  offset: number,
) => number;

export interface ActionEvent<Val = unknown> {
  /** The value given to the action. */
  val: Val;
  /** The key, as written. */
  formula: string;
  /** The actions named together with this one: `['onUp', 'onDown']` for `'onUp,onDown'`. */
  props: string[];
}

/** The members of the keyframe that was crossed, with its element and its key as written. */
export interface CrossedKeyframe {
  element: Element;
  formula: string;
  [member: string]: unknown;
}

export interface Action<Val = unknown> {
  down?(this: CrossedKeyframe, o: ActionEvent<Val>): unknown;
  up?(this: CrossedKeyframe, o: ActionEvent<Val>): unknown;
}

export type Handler = (name: 'onUp' | 'onDown', keyframe: CrossedKeyframe, o: ActionEvent) => unknown;

type Skipped = false | null | undefined;

/** A value, or `[value, ease]`. The pair is typed as a list so that it needs no `as const`. */
type Animated<T = Value> = T | readonly (T | Ease)[] | Skipped;

/** One ease, or one for each property. */
type Eases = Ease | Readonly<Record<string, Ease | undefined>>;

type Shorthand =
  | 'x'
  | 'y'
  | 'z'
  | `${'translate' | 'rotate'}${'X' | 'Y' | 'Z'}`
  | `${'scale' | 'skew'}${'X' | 'Y'}`
  | 'rotation';

/** An action alone, or at the head of a comma list. */
type Listed<Name extends string> = Name | `${Name},${string}`;

/** `Property` holds the names of CSS properties, `Actions` of custom actions, `Extra` the animator's own values. */
export type KeyframeOf<Property extends string, Actions extends string, Extra> = {
  // Taken names are let through here. Excluding them from the keys would make a union too large for the compiler.
  [Name in Property | Shorthand | `--${string}`]?: Name extends keyof Extra | Actions ? unknown : Animated;
} & {
  [Name in keyof Extra]?: Animated<Extra[Name]>;
} & { [Name in Listed<'onUp' | 'onDown'>]?: Handler | Skipped } & {
  [Name in Listed<`${'up' | 'down'}${'Add' | 'Remove'}Class`>]?: string | Skipped;
} & { [Name in Listed<Actions>]?: unknown } & {
  /** Attributes to animate. */
  attr?: Readonly<Record<string, Animated>>;
  /** Eases the segments that arrive at this keyframe. */
  ease?: Eases;
};

/** Keyframes by key. `ease` eases every segment that has no ease of its own; default `'linear'`. */
export type TimelineOf<Custom extends string, Frame> = {
  // One mapped type: to compare intersections, the compiler would pair each of some 800 keys with every other.
  [Name in Key<Custom> | 'ease']?: Name extends 'ease' ? Eases : Frame | 0 | Skipped;
};

/** A timeline as the engine gets it: unchecked. */
export type WrittenTimeline = Record<string, unknown>;
