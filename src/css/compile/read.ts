import type { Animator } from '../../keyframes/animator.js';
import { checkEase } from '../../keyframes/check-ease.js';
import { property } from '../../keyframes/property.js';
import type { Place } from '../../timeline/key.js';
import { readOptions, type SparkOptions } from '../../timeline/options.js';
import { readKey, type Complain, type ParsedKeyframe, type Vocabulary } from '../../timeline/parse.js';
import { isDynamicValue } from '../../values/kinds.js';
import type { TimelineProps } from './timeline-props.js';
import { obstacleOf } from './match-values.js';
import { readVariants, type Variant } from './variants.js';

export interface Clock {
  duration: number;
  delay: number;
  /** `spark.stagger`, which also spaces out the element and its siblings. */
  stagger: number;
  /** At mount, or when its trigger is passed: once, or each time, going back in between. */
  plays: 'at mount' | 'once' | 'both ways';
}

/** A key of an option. */
export interface Mark {
  key: string;
  place: Place;
}

/** The props of an element, parsed. */
export interface Source {
  variants: Variant[];
  range: Mark[];
  /** The one or two keys of `spark.trigger`. */
  triggers: Mark[];
  proxyId: string | undefined;
  media: string | undefined;
  /** Set when a clock plays the timeline, and not scrolling. */
  clock: Clock | undefined;
  /** Whether position 0 is what the engine shows first, at the top of the page. */
  startsAtZero: boolean;
  /** Whether the engine finishes at the end of the page what scrolling cannot. `clamp: false` opts out. */
  fitsPage: boolean;
  /** Why it needs the engine, whatever the page is like. */
  obstacle: string | undefined;
  /** Whether CSS can draw it in spite of that, as it can when the obstacle is only a callback. */
  isPlayable: boolean;
  /** What is wrong with the props, by key. */
  mistakes: string[];
}

// Values are not checked here, since a server has no CSS parser. The style sheet asks the browser by @supports.
const VOCABULARY: Vocabulary = { animator: { checkEase } as Animator, formulas: {}, actions: {} };

function isCompiled(name: string, options: SparkOptions): boolean {
  const { duration, autoplay } = options;
  if (name === 'axis') return options.axis === 'y';
  if (name === 'reducedMotion') return options.reducedMotion === 'user';
  if (name === 'rewind') return options.rewind === 'reverse';
  // Which siblings are triggered together depends on the layout.
  if (name === 'stagger') return !!(duration && autoplay);
  if (['duration', 'autoplay', 'delay', 'once', 'trigger', 'initial'].includes(name)) return !!duration;
  return ['range', 'media', 'onUpdate'].includes(name);
}

/** Finds what needs script but draws nothing: a callback or an action. */
function findListener(
  { callback }: TimelineProps,
  keyframes: ParsedKeyframe[],
  { onUpdate }: SparkOptions,
): string | undefined {
  if (callback) return 'it has a callback';
  if (onUpdate) return 'it has the option "onUpdate"';
  const [action] = keyframes.flatMap(({ actions }) => actions);
  if (action) return `it has the action "${action}"`;
}

function findObstacle(
  { proxy, by }: TimelineProps,
  keyframes: ParsedKeyframe[],
  options: SparkOptions,
): string | undefined {
  if (proxy && typeof proxy !== 'string') return 'its proxy is a ref';
  if (by === 'line') return 'only script can tell its lines';
  if (options.initial === false && !options.autoplay) return 'it has the option "initial"';
  const [option] = Object.entries(options).find(([name, value]) => value && !isCompiled(name, options)) ?? [];
  if (option) return `it has the option "${option}"`;
  const entries = keyframes.flatMap((keyframe) => keyframe.entries);
  if (entries.some(({ ease }) => typeof ease !== 'string')) return 'it has an ease function';
  return entries
    .map(({ name, value }) => (isDynamicValue(value) ? obstacleOf(value, property(name)) : undefined))
    .find(Boolean);
}

function clockOf({ duration, delay, stagger, autoplay, once }: SparkOptions): Clock | undefined {
  if (!duration) return;
  const plays = autoplay ? 'at mount' : once ? 'once' : 'both ways';
  return { duration, delay: delay || 0, stagger: stagger || 0, plays };
}

function readMarks(written: unknown, complain: Complain): Mark[] {
  const keys = written || written === 0 ? [written].flat().map(String) : [];
  const marks = keys.flatMap((key) => {
    const place = readKey(key, VOCABULARY, complain);
    return place ? { key, place } : [];
  });
  return marks.length === keys.length ? marks : [];
}

/** Returns undefined when there is nothing to draw, to call or to report. */
export function read(timelineProps: TimelineProps): Source | undefined {
  const mistakes = new Map<string, string>();
  const complain: Complain = (key, problem) => void mistakes.set(`"${key}": ${problem}`, key);
  const options = readOptions([timelineProps.spark], complain);
  const { variants, obstacle: inBlocks } = readVariants(timelineProps, options, VOCABULARY, complain);
  const range = readMarks(options.range || undefined, complain);
  const triggers = readMarks(options.trigger, complain);
  const keyframes = variants.flatMap(({ groups }) => groups.flatMap((group) => group.keyframes));
  const [mistaken] = mistakes.values();
  if (options.disabled || (!keyframes.length && mistaken === undefined && !inBlocks)) return;

  const named = [...keyframes, ...range, ...triggers].find(({ place }) => place.id);
  const obstacle =
    inBlocks ??
    findObstacle(timelineProps, keyframes, options) ??
    (named && `"${named.key}" is measured on another element`);
  const mistake = mistaken === undefined ? undefined : `there is a mistake at "${mistaken}"`;
  return {
    variants,
    range,
    triggers,
    proxyId: typeof timelineProps.proxy === 'string' && timelineProps.proxy ? timelineProps.proxy : undefined,
    media: options.media ? String(options.media) : undefined,
    clock: clockOf(options),
    startsAtZero: !options.autoplay && !options.clamp && !named && !triggers.length,
    fitsPage: options.clamp === undefined || !!options.clamp,
    obstacle: mistake ?? obstacle ?? findListener(timelineProps, keyframes, options),
    isPlayable: !obstacle,
    mistakes: [...mistakes.keys()],
  };
}
