import type { Ease, EaseFunction } from '../keyframes/ease-names.js';
import type { Value } from '../keyframes/values.js';
import type { DynamicValue } from '../values/types.js';
import type { Edge } from './edges.js';
import type { KeyDocs } from './key-docs.js';
import type { Unit as OffsetUnit } from './unit.js';
import type { StaggerOption } from './stagger.js';

/** An edge of the anchor, then the edge of the viewport that it meets. */
export type FormulaName = `${Edge}${Capitalize<Edge>}`;

type Unit = '' | OffsetUnit;

/**
 * `${number}` takes in the sign. The rarer spellings are checked loosely, because the compiler compares two timelines
 * by pairing each pattern with every other.
 */
type Offset = `${number}${Exclude<Unit, `${string}vh`>}` | `${string}vh` | `${' ' | '+-'}${string}`;

/** A key that names a place by itself. `Custom` holds the names of custom formulas. */
type PlaceKey<Custom extends string = never> =
  | number
  | `${number}${Exclude<Unit, '%'>}`
  | `${'scrollStart' | 'scrollEnd'}${'' | Offset}`
  | FormulaKey<FormulaName | Custom>;

/** A formula, on the anchor or on the element with an id. */
type FormulaKey<Name extends string> = `${Name}${'' | Offset}` | `#${string} ${Name}${string}`;

/** A scroll position, a formula with an optional offset, or a share of `spark.range`. */
export type Key<Custom extends string = never> = PlaceKey<Custom> | `${number}%` | 'from' | 'to';

/**
 * A key in an option. The type of `topBottom+${n}` fits only a pattern that spells out the sign. With those patterns in
 * `Key` too, two timelines would be too large for the compiler to compare.
 */
export type RangeKey<Custom extends string = never> =
  | PlaceKey<Custom>
  | `${FormulaName | 'scrollStart' | 'scrollEnd' | Custom}${'+' | '-'}${number}${Exclude<Unit, `${string}vh`>}`;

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

/** From `each`, `spread`, `random`, `computed` or `fit`. */
type Dynamic<T> = DynamicValue<T | 'own' | Skipped>;

/** A value, or `[value, ease]`. The pair is typed as a list so that it needs no `as const`. */
type Animated<T = Value> = T | Dynamic<T> | readonly (T | Dynamic<T> | Ease)[] | Skipped;

/** One ease, or one for each property. */
type Eases = Ease | Readonly<Record<string, Ease | undefined>>;

type Shorthand =
  | 'x'
  | 'y'
  | 'z'
  | `${'translate' | 'rotate'}${'X' | 'Y' | 'Z'}`
  | `${'scale' | 'skew'}${'X' | 'Y'}`
  | 'rotation';

type HandlerName = 'onUp' | 'onDown';
type ClassAction = `${'up' | 'down'}${'Add' | 'Remove'}Class`;

/**
 * An action alone, or at the head of a comma list. The compiler checks a computed name, such as `[axis]`, against every
 * pattern. So the pattern of a longer list has to take a property's value too, and pairs are spelt out to stay exact.
 */
type ActionsOf<Name extends string, Other extends string, Val> = {
  [Pair in Name | `${Name},${'' | ' '}${HandlerName | ClassAction | Other}`]?: Val | Skipped;
} & { [List in `${Name},${string}`]?: Val | Animated };

/** `Property` holds the names of CSS properties, `Actions` of custom actions, `Extra` the animator's own values. */
export type KeyframeOf<Property extends string, Actions extends string, Extra> = {
  // Taken names are let through here. Excluding them from the keys would make a union too large for the compiler.
  [Name in Property | Shorthand | `--${string}`]?: Name extends keyof Extra | Actions ? unknown : Animated;
} & {
  [Name in keyof Extra]?: Animated<Extra[Name]>;
} & ActionsOf<HandlerName, Actions, Handler> &
  ActionsOf<ClassAction, Actions, string> & { [Name in Actions | `${Actions},${string}`]?: unknown } & {
    /** Attributes to animate. */
    attr?: Readonly<Record<string, Animated>>;
    /** Eases the segments that arrive at this keyframe. */
    ease?: Eases;
  };

/** A keyframe's members, as a string has them. With these, `timeline.topBottom.opacity` can be read where it may be `'own'`. */
type Absent<Frame> = {
  [Name in keyof Frame as Name extends keyof string ? never : IfPattern<Name, never, Name>]?: undefined;
};

/** `'own'` is what the element has without us, for every property of the timeline. */
type AtKey<Frame> = Frame | ('own' & Absent<Frame>) | 0 | Skipped;

type IfPattern<Name extends PropertyKey, Then, Else> =
  Record<never, never> extends Record<Name, true> ? Then : Else;

/** Any `ease`, `stagger` or `anchor` that is no object. */
type Setting = string | number | EaseFunction;

type MediaBlock = `@media${string}`;
type SelectorBlock = `&${string}`;

/**
 * What a name that is a pattern, such as `${number}%`, has to take besides. With a computed key, the compiler checks
 * every member of the object against every pattern, and so also its `ease` and its keyframes against a block.
 */
type ForComputed<Name extends PropertyKey, Others> = IfPattern<Name, Others, never>;

/** The whole keyframe, if a custom action or an animator's value has a name that means something else in a block. */
type IfClashing<Frame> = Frame extends unknown
  ? [keyof Frame & (keyof KeyDocs | 'anchor' | 'stagger')] extends [never]
    ? never
    : Frame
  : never;

/**
 * What a block has to take for the same reason. A keyframe fits a block's type once its names are known. The constructor
 * makes them known without an editor offering them, since editors skip the members of a union that can be called.
 */
type BesideComputed<Frame> = (Frame & (new () => never)) | IfClashing<Frame> | Setting | Skipped;

// The compiler's time depends on the form of what follows: the built-in keys are in a type that does not vary with the
// custom ones, and `in` and `out` spare it a walk into the blocks. test/types/timeline.tsx shows at once when that is lost.

type BuiltInKeyframes<Frame> = { [Name in Key]?: AtKey<Frame> | ForComputed<Name, Setting> } & KeyDocs;

type CustomKeyframes<Custom extends string, Frame> = {
  [Name in FormulaKey<Custom>]?: AtKey<Frame> | ForComputed<Name, Setting>;
};

/** The condition always holds. While `Custom` is generic, it keeps the compiler from pairing its keys with the built-in ones. */
type Keyframes<Custom extends string, Frame> = BuiltInKeyframes<Frame> &
  ([Custom] extends [unknown] ? CustomKeyframes<Custom, Frame> : never);

interface Blocks<in Custom extends string, out Frame> {
  /** Eases every segment that has no ease of its own. Default `'linear'`. */
  ease?: Eases;
  /** While the query matches, each property that this timeline names takes all its keyframes from it. */
  [media: MediaBlock]: TimelineOf<Custom, Frame> | BesideComputed<Frame>;
  /** A timeline for the descendants that match. */
  [selector: SelectorBlock]: StaggeredTimelineOf<Custom, Frame> | BesideComputed<Frame>;
}

interface Settings<in Custom extends string, out Frame> {
  /** Eases every segment that has no ease of its own. Default: that of the timeline around it. */
  ease?: Eases;
  /** Starts one after another: so many ms apart, or when the one before has come a share of its way. */
  stagger?: StaggerOption | Skipped;
  /** `'self'`: keys are measured on each match, and not on the host. */
  anchor?: 'self' | Skipped;
  [media: MediaBlock]: StaggeredTimelineOf<Custom, Frame> | BesideComputed<Frame>;
}

/** Keyframes by key, and blocks that hold more of them. */
export type TimelineOf<Custom extends string, Frame> = Keyframes<Custom, Frame> & Blocks<Custom, Frame>;

/** The timeline of a selector's matches, or of a text's pieces. */
export type StaggeredTimelineOf<Custom extends string, Frame> = Keyframes<Custom, Frame> &
  Settings<Custom, Frame>;

/** A timeline as the engine gets it: unchecked. */
export type WrittenTimeline = Record<string, unknown>;
