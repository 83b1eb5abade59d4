import { property, type Property } from '../keyframes/property.js';
import { equal } from '../timeline/equal.js';
import type { Place } from '../timeline/key.js';
import { namesActions, parseTimeline, readKey, type Complain, type Frame } from '../timeline/parse.js';
import type { Config, Item, Props } from './item.js';
import { readOptions, type SparkOptions } from '../timeline/options.js';

/** A timeline and its options, parsed. Elements that mount together with equal ones share a plan. */
export interface Plan {
  config: Config;
  timeline: unknown;
  spark: Props['spark'];
  options: SparkOptions;
  frames: Frame[];
  range?: Place[];
  /** The CSS properties, their longhands and the attributes that the timeline writes. */
  slots: Property[];
  /** Whether drawing it may move something else. */
  shifts: boolean;
  problems: Parameters<Complain>[];
}

const PAINT_ONLY =
  /^(opacity|trans|rotate|scale|filter|back|clip|mask|fill|stroke|visib|z-|outline|offset)|color|shadow|radius/;

/** Whether a plan stands for the props of an item. Handlers do not count: the newest is read when it is due. */
export function fits(plan: Plan, { config, props }: Item): boolean {
  const isLive = (name: string): boolean => name === 'onUpdate' || namesActions(name, config);
  return (
    plan.config === config &&
    equal(plan.timeline, props.timeline, isLive) &&
    equal(plan.spark, props.spark, isLive)
  );
}

export function createPlan({ config, props: { timeline, spark } }: Item): Plan {
  const problems: Plan['problems'] = [];
  const complain: Complain = (...problem) => void problems.push(problem);
  const options = readOptions([config.defaults, spark], complain);
  const frames = parseTimeline(timeline, config, complain);
  const range = (options.range || undefined)?.map((key) =>
    readKey(`${key}`, config, (key, problem) => complain('spark.range', `"${key}": ${problem}`)),
  );

  const slots = new Set<Property>();
  const { style } = document.createElement('p');
  for (const name of new Set(frames.flatMap(({ entries }) => entries.map(({ name }) => name)))) {
    const { css, isAttribute } = property(name);
    slots.add(property(isAttribute ? name : css));
    if (!isAttribute) style.setProperty(css, 'inherit');
  }
  // The browser has spelt out the shorthands, and dropped what is no CSS at all.
  const longhands = Array.from(style);
  longhands.forEach((css) => slots.add(property(css)));

  return {
    config,
    timeline,
    spark,
    options,
    frames,
    range: range?.every(Boolean) ? (range as Place[]) : undefined,
    slots: [...slots],
    shifts: longhands.some((css) => !PAINT_ONLY.test(css)),
    problems,
  };
}
