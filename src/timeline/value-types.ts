import type { Ease } from '../keyframes/ease-names.js';
import type { SparkUpdate } from './options.js';
import type { Key } from './types.js';

// The types of a hook's timeline. They are read off the timeline as it is written, so each value has its own.

export type Values = Record<string, number | string>;

type Skipped = false | null | undefined;
type MediaBlock = `@media${string}`;
type Eases = Ease | Readonly<Record<string, Ease | undefined>>;

/** A value, or `[value, ease]`. The pair is typed as a list so that it needs no `as const`. */
type Written = number | string | readonly (number | Ease)[] | Skipped;

type CheckedKeyframe<Frame> = Frame extends object
  ? { [Name in keyof Frame]: Name extends 'ease' ? Eases | undefined : Written }
  : 0 | Skipped;

/** What a timeline has to fit. A name that is no key gets `never`, and so does not compile. */
export type CheckedTimeline<Timeline> = {
  [Name in keyof Timeline]: string extends Name
    ? unknown
    : Name extends 'ease'
      ? Eases | undefined
      : Name extends MediaBlock
        ? CheckedTimeline<Timeline[Name]>
        : Name extends Key
          ? CheckedKeyframe<Timeline[Name]>
          : never;
};

/** The union of its keyframes, those in blocks too. */
type KeyframesOf<Timeline> = Timeline extends object
  ? {
      [Name in keyof Timeline]-?: Name extends 'ease'
        ? never
        : Name extends MediaBlock
          ? KeyframesOf<Timeline[Name]>
          : Extract<Timeline[Name], object>;
    }[keyof Timeline]
  : never;

type NamesIn<Frame> = Frame extends object ? Exclude<keyof Frame, 'ease'> : never;

type Blended<Value> = Value extends readonly (infer Part)[]
  ? [Extract<Part, number>] extends [never]
    ? string
    : number
  : Value extends number
    ? number
    : Value extends string
      ? string
      : never;

type ValueIn<Frame, Name> = Frame extends object
  ? Name extends keyof Frame
    ? Blended<Frame[Name]>
    : never
  : never;

export type ValuesOf<Timeline> = {
  [Name in NamesIn<KeyframesOf<Timeline>>]: ValueIn<KeyframesOf<Timeline>, Name>;
};

/** The state of a hook with this timeline, or with none. */
export type StateOf<Timeline> = Timeline extends object
  ? SparkUpdate & { /** The timeline's values at the drawn position. */ values: ValuesOf<Timeline> }
  : SparkUpdate;
