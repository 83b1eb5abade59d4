import { describeWrites, type Writes } from './draw/writes.js';
import type { Config, Item, Props } from './item.js';
import { equal } from '../timeline/equal.js';
import type { Place } from '../timeline/key.js';
import { readOptions, type SparkOptions } from '../timeline/options.js';
import { namesActions, parseTimeline, readKey, type Complain, type Frame } from '../timeline/parse.js';

/** A timeline and its options, parsed. Elements that mount together with equal ones share a plan. */
export interface Plan {
  config: Config;
  timeline: unknown;
  spark: Props['spark'];
  options: SparkOptions;
  frames: Frame[];
  range?: Place[];
  /** Whether a key depends on where the anchor is. */
  readsAnchor: boolean;
  /** Whether a key depends on where scrolling ends. */
  readsEnd: boolean;
  writes: Writes;
  problems: Parameters<Complain>[];
}

/** Whether a plan stands for these props. Handlers do not count: the newest is read when it is due. */
export function fits(plan: Plan, { config, props }: Item): boolean {
  const isHandler = (name: string): boolean => name === 'onUpdate' || namesActions(name, config);
  return (
    plan.config === config &&
    equal(plan.timeline, props.timeline, isHandler) &&
    equal(plan.spark, props.spark, isHandler)
  );
}

const needsAnchor = ({ kind, offset }: Place): boolean =>
  offset.unit === '%' || (kind !== 'scrollStart' && kind !== 'scrollEnd');

export function createPlan({ config, props: { timeline, spark } }: Item): Plan {
  const problems: Plan['problems'] = [];
  const complain: Complain = (...problem) => void problems.push(problem);
  const options = readOptions([config.defaults, spark], complain);
  const frames = parseTimeline(timeline, config, complain);
  const ends = (options.range || []).flatMap(
    (key) => readKey(`${key}`, config, (_, problem) => complain('spark.range', `"${key}": ${problem}`)) ?? [],
  );
  const range = ends[1] && frames.some(({ place }) => place.kind === 'range') ? ends : undefined;
  const places = frames.flatMap(({ place }) =>
    range && place.kind === 'range' && place.offset.unit !== '%' ? range : place,
  );
  return {
    config,
    timeline,
    spark,
    options,
    frames,
    range,
    readsAnchor: places.some(needsAnchor),
    readsEnd: !!options.clamp || places.some(({ kind }) => kind === 'scrollEnd'),
    writes: describeWrites(frames.flatMap(({ entries }) => entries)),
    problems,
  };
}
