import type { Animator } from '../../keyframes/animator.js';
import { checkEase } from '../../keyframes/check-ease.js';
import type { Place } from '../../timeline/key.js';
import { readOptions, type SparkOptions } from '../../timeline/options.js';
import { parseTimeline, readKey, type Frame, type Vocabulary } from '../../timeline/parse.js';
import type { SparkScrollProps } from '../../react/types.js';

/** The props that say what to draw. */
export type Drawing = Omit<SparkScrollProps, 'timeline'> & { timeline?: unknown };

export interface Clock {
  duration: number;
  delay: number;
  /** At mount, or when its first key is passed: once, or each time, going back in between. */
  plays: 'at mount' | 'once' | 'both ways';
}

/** The props of an element, parsed. */
export interface Source {
  frames: Frame[];
  range: Place[] | undefined;
  /** The keys of `range` as written, which its places do not show. */
  rangeText: string;
  proxyId: string | undefined;
  media: string | undefined;
  /** Set when a clock plays the timeline, and not scrolling. */
  clock: Clock | undefined;
  /** Whether position 0 is what the engine shows first, at the top of the page. */
  startsAtZero: boolean;
  /** Why it needs the engine, whatever the page is like. */
  obstacle: string | undefined;
  /** Whether that obstacle leaves the picture as CSS would draw it, as a callback does. */
  isPlayable: boolean;
  /** What is wrong with the props, by key. */
  mistakes: string[];
}

// Values are not checked here, since a server has no CSS parser. The style sheet asks the browser by @supports.
const VOCABULARY: Vocabulary = { animator: { checkEase } as Animator, formulas: {}, actions: {} };

function isCompiled(name: string, options: SparkOptions): boolean {
  if (name === 'range' || name === 'media' || name === 'onUpdate') return true;
  if (name === 'axis') return options.axis === 'y';
  if (name === 'reducedMotion') return options.reducedMotion === 'user';
  return ['duration', 'autoplay', 'delay', 'once'].includes(name) && !!options.duration;
}

/** What needs script, but changes no picture. */
function findListener(
  { callback }: Drawing,
  frames: Frame[],
  { onUpdate }: SparkOptions,
): string | undefined {
  if (callback) return 'it has a callback';
  if (onUpdate) return 'it has the option "onUpdate"';
  const [action] = frames.flatMap(({ actions }) => actions);
  if (action) return `it has the action "${action}"`;
}

function findObstacle({ proxy }: Drawing, frames: Frame[], options: SparkOptions): string | undefined {
  if (proxy && typeof proxy !== 'string') return 'its proxy is a ref';
  const [option] = Object.entries(options).find(([name, value]) => value && !isCompiled(name, options)) ?? [];
  if (option) return `it has the option "${option}"`;
  const entries = frames.flatMap((frame) => frame.entries);
  if (frames.some(({ place }) => place.id)) return 'it has a key on another element';
  if (entries.some(({ value }) => value === 'own')) return 'it has the value "own"';
  if (entries.some(({ ease }) => typeof ease !== 'string')) return 'it has an ease function';
}

function clockOf({ duration, delay, autoplay, once }: SparkOptions): Clock | undefined {
  if (duration)
    return { duration, delay: delay || 0, plays: autoplay ? 'at mount' : once ? 'once' : 'both ways' };
}

/** Returns undefined when there is nothing to draw, to call or to report. */
export function read(drawing: Drawing): Source | undefined {
  let mistake: string | undefined;
  const mistakes: string[] = [];
  const complain = (key: string, problem: string): void => {
    mistake ??= `there is a mistake at "${key}"`;
    mistakes.push(`"${key}": ${problem}`);
  };
  const options = readOptions([drawing.spark], complain);
  const frames = parseTimeline(drawing.timeline, VOCABULARY, complain);
  const range = (options.range || undefined)?.flatMap((key) => readKey(`${key}`, VOCABULARY, complain) ?? []);
  if (options.disabled || (!frames.length && !mistake)) return;

  const { autoplay, media, clamp } = options;
  const obstacle = findObstacle(drawing, frames, options);
  return {
    frames,
    range: range?.length === 2 ? range : undefined,
    rangeText: String(options.range || ''),
    proxyId: typeof drawing.proxy === 'string' && drawing.proxy ? drawing.proxy : undefined,
    media: media ? String(media) : undefined,
    clock: clockOf(options),
    startsAtZero: !autoplay && !clamp,
    obstacle: mistake ?? obstacle ?? findListener(drawing, frames, options),
    isPlayable: !obstacle && frames.length > 0,
    mistakes,
  };
}
