import { suggest } from '../keyframes/nearest.js';
import type { Complain } from '../timeline/parse.js';
import type { RangeKey } from '../timeline/types.js';

/** An element, or a ref that holds one now or later. */
export type ElementSource = Element | { readonly current: Element | null | undefined } | null;

export interface SparkUpdate {
  /** From 0 at the lowest key to 1 at the highest. */
  ratio: number;
  /** The position that is drawn, in px. */
  position: number;
  /** 1 when the ratio rose, -1 when it fell. */
  direction: 1 | -1;
  /** In px per second; negative when going back. */
  velocity: number;
}

/** `Custom` holds the names of custom formulas. */
export interface SparkOptions<Custom extends string = never> {
  /** The scroller. Default: the document, or else the nearest ancestor that scrolls. */
  container?: ElementSource;
  /** Default `'y'`. */
  axis?: 'x' | 'y';
  /** The keys that `'0%'` and `'100%'` stand for. Default `['topBottom', 'bottomTop']`, or the pinned stretch. */
  range?: readonly [RangeKey<Custom>, RangeKey<Custom>];
  /** Pulls keys into the range that scrolling can reach. */
  clamp?: boolean;
  /** The position never moves back. */
  once?: boolean;
  /** Milliseconds to catch up with the scroll. */
  smooth?: number;
  /** Plays the timeline in this many milliseconds when its first key is passed, and back when it no longer is. */
  duration?: number;
  /** Milliseconds to wait before `duration` plays forwards. */
  delay?: number;
  /** When scrolling ends between the first and last key, glides to the nearest key. */
  snap?: boolean;
  /** Off unless this media query matches. */
  media?: string;
  /** Off: the styles are given back. */
  disabled?: boolean;
  /** When movement holds still. Default `'user'`: when the system asks for reduced motion. */
  reducedMotion?: 'user' | 'always' | 'never';
  /** Called on each frame in which the ratio changes. */
  onUpdate?: (update: SparkUpdate) => void;
  /** Draws labelled key positions, in development builds. */
  markers?: boolean;
}

const NAMES =
  'container axis range clamp once smooth duration delay snap media disabled reducedMotion onUpdate markers';

/** What an option's value should have been, if it is not that. */
function expected(name: string, value: unknown): string | false {
  const words = { axis: ['x', 'y'], reducedMotion: ['user', 'always', 'never'] }[name as 'axis'] as
    string[] | undefined;
  return words
    ? !words.includes(value as string) && words.join(' or ')
    : name === 'range'
      ? !(Array.isArray(value) && value.length === 2) && 'two keys'
      : /^(smooth|duration|delay)$/.test(name) &&
        !(Number.isFinite(value) && (value as number) >= 0) &&
        'milliseconds, 0 or more';
}

/** Lays options over their defaults, leaving out whatever it complains of. */
export function readOptions(layers: (object | undefined)[], complain: Complain): SparkOptions {
  const options: Record<string, unknown> = {};
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    if (value === undefined) continue;
    // `null`, `false` and 0 turn an option off. NaN is a calculation gone wrong.
    const remedy = (value || Number.isNaN(value)) && expected(name, value);
    if (remedy) complain('spark.' + name, `cannot be "${value}". Use ${remedy}.`);
    else if (NAMES.split(' ').includes(name)) options[name] = value;
    else {
      const hint = process.env.NODE_ENV !== 'production' ? suggest(name, NAMES.split(' ')) : '';
      complain('spark.' + name, 'unknown option. Check its spelling.' + hint);
    }
  }
  return options;
}
