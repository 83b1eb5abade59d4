import { suggest } from '../keyframes/nearest.js';
import { spellValue, stringOf } from '../keyframes/string-of.js';
import { isObject } from '../keyframes/values.js';
import { optionAdvice } from './advice/option-advice.js';
import { checkSnap, type Pace } from './pace.js';
import type { Complain } from './parse.js';
import type { RangeKey } from './types.js';

/** An element, or a ref that holds one now or later. */
export type ElementSource = Element | { readonly current: Element | null | undefined } | null;

export interface SparkUpdate {
  /** From 0 at the lowest key to 1 at the highest. */
  ratio: number;
  /** The position that is drawn, in px. */
  position: number;
  /** 1 when scrolling last went forwards, -1 when it went back. With `duration`, the way that it plays. */
  direction: 1 | -1;
  /** In px per second; negative when going back. */
  velocity: number;
}

/** A spring that pulls the drawn position towards the scroll position. */
export interface Spring {
  /** Default 100. */
  stiffness?: number;
  /** Default 10. */
  damping?: number;
  /** Default 1. */
  mass?: number;
}

/** `Custom` holds the names of custom formulas. */
export interface SparkOptions<Custom extends string = never> {
  /** The scroller, or `'nearest'` for the nearest ancestor that scrolls. Default: the document, if it moves the anchor. */
  container?: ElementSource | 'nearest';
  /** Default `'y'`. */
  axis?: 'x' | 'y';
  /** The keys that `'0%'` and `'100%'` stand for. Default `['topBottom', 'bottomTop']`, or the pinned stretch. */
  range?: readonly [RangeKey<Custom>, RangeKey<Custom>];
  /**
   * `true` pulls all keys into the range that scrolling can reach. By default only a last `'own'` keyframe, a trigger and
   * the end of a pin are pulled to the end of the page. `false` leaves those where they are too.
   */
  clamp?: boolean;
  /** The position never moves back. */
  once?: boolean;
  /** Milliseconds to catch up with the scroll, or a spring. */
  smooth?: number | Spring;
  /** Plays the timeline in this many milliseconds when its first key is passed, and back when it no longer is. */
  duration?: number;
  /** With `duration`: the key that starts it, or two keys between which it is played. Default: its first key. */
  trigger?: RangeKey<Custom> | readonly [RangeKey<Custom>, RangeKey<Custom>];
  /** With `duration`: `'reverse'` (default) plays back. `'reset'` goes back at once, but only when out of sight. */
  rewind?: 'reverse' | 'reset';
  /** With `duration`: `false` starts finished if the trigger is already passed at mount. Default `true`. */
  initial?: boolean;
  /** Milliseconds to wait before `duration` plays forwards. */
  delay?: number;
  /** With `duration`: siblings in view that start in the same frame start this many milliseconds apart. */
  stagger?: number;
  /** With `duration`: plays at mount, wherever the element is. */
  autoplay?: boolean;
  /** With `duration`: each keyframe is a state. It rests on that of the last key passed, and takes `duration` to a new one. */
  stepped?: boolean;
  /** When scrolling ends between the first and last key, glides to a key. Timelines with one key form one list. */
  snap?: boolean | Pace;
  /** Off unless this media query matches. */
  media?: string;
  /** Off: the styles are given back. */
  disabled?: boolean;
  /** When movement holds still. Default `'user'`: when the system asks for reduced motion. */
  reducedMotion?: 'user' | 'always' | 'never';
  /** Called on each frame in which the ratio changes, and once more with a velocity of 0 when scrolling rests. */
  onUpdate?: (update: SparkUpdate) => void;
  /** Draws labelled key positions, in development builds. */
  markers?: boolean;
}

const isTime = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

/** `null`, `false` and 0 turn an option off. NaN is a calculation gone wrong. */
const isOff = (value: unknown): boolean => !value && !Number.isNaN(value);

const isSpring = (value: unknown): boolean =>
  isObject(value) &&
  Object.entries(value).every(
    ([name, part = 1]) => ['stiffness', 'damping', 'mass'].includes(name) && part && isTime(part),
  );

type Check = (value: unknown) => boolean;

const anything: Check = () => true;

const isKey: Check = (value) => typeof value === 'string' || Number.isFinite(value);

const CHECKS: Record<keyof SparkOptions, Check> = {
  container: anything,
  clamp: anything,
  once: anything,
  snap: anything,
  media: (value) => stringOf(value) !== undefined,
  disabled: anything,
  onUpdate: anything,
  markers: anything,
  duration: isTime,
  delay: isTime,
  stagger: isTime,
  smooth: (value) => isTime(value) || isSpring(value),
  range: (value) => Array.isArray(value) && value.length === 2,
  trigger: (value) => isKey(value) || (Array.isArray(value) && value.length === 2 && value.every(isKey)),
  rewind: (value) => value === 'reverse' || value === 'reset',
  initial: (value) => value === true,
  autoplay: (value) => value === true,
  stepped: (value) => value === true,
  axis: (value) => value === 'x' || value === 'y',
  reducedMotion: (value) => value === 'user' || value === 'always' || value === 'never',
};

/** What a value that failed its check should have been. For development builds. */
function expected(name: string, value: unknown): string {
  if (name === 'axis') return 'x or y';
  if (['autoplay', 'initial', 'stepped'].includes(name)) return 'true or false';
  if (name === 'rewind') return 'reverse or reset';
  if (name === 'trigger')
    return 'a key such as "topCenter", or two keys. To measure on another element, write "#id topCenter", or pass its ref as proxy';
  if (name === 'media') return 'a media query such as "(min-width: 768px)"';
  if (name === 'range') return 'two keys';
  if (name === 'reducedMotion') return 'user or always or never';
  if (name === 'smooth' && isObject(value)) return 'stiffness, damping and mass, each above 0';
  const isQuotedNumber = typeof value === 'string' && Number(value) >= 0;
  return `milliseconds, 0 or more${isQuotedNumber ? ', as a number and not a string' : ''}`;
}

function spell(value: unknown): string {
  if (!isObject(value) || Array.isArray(value)) return spellValue(value);
  return value.nodeType === 1 ? `<${value.localName}>` : `{ ${Object.keys(value).join(', ')} }`;
}

/** What to write in place of an unknown option. For development builds. */
function insteadOf(name: string, value: unknown): string {
  if (name === 'ease') return 'It goes in the timeline, beside the keys.';
  if (name === 'proxy' || name === 'callback') return 'It is a prop of its own, beside spark.';
  return optionAdvice(name, value) ?? `Check its spelling.${suggest(name, Object.keys(CHECKS))}`;
}

/** Lays options over their defaults, leaving out whatever it complains of. */
export function readOptions(layers: (object | undefined)[], complain: Complain): SparkOptions {
  const options: Record<string, unknown> = {};
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    if (value === undefined) continue;
    const snapProblem = name === 'snap' && isObject(value) && checkSnap(value);
    if (snapProblem) complain('spark.snap', snapProblem);
    else if (!Object.hasOwn(CHECKS, name)) {
      const remedy = process.env.NODE_ENV !== 'production' ? ` ${insteadOf(name, value)}` : '';
      complain('spark.' + name, `unknown option.${remedy}`);
    } else if (isOff(value) || CHECKS[name as keyof SparkOptions](value)) {
      options[name] = value;
    } else {
      const remedy = process.env.NODE_ENV !== 'production' ? ` Use ${expected(name, value)}.` : '';
      complain(
        'spark.' + name,
        `cannot be "${process.env.NODE_ENV !== 'production' ? spell(value) : spellValue(value)}".${remedy}`,
      );
    }
  }
  return options;
}
