import { unique } from '../../keyframes/values.js';
import { namesActions, namesClassAction } from '../../timeline/actions.js';
import { readSections } from '../../timeline/blocks.js';
import { equal } from '../../timeline/equal.js';
import type { Place } from '../../timeline/key.js';
import { readOptions } from '../../timeline/options.js';
import { readKey, type Complain } from '../../timeline/parse.js';
import { isMeasuredValue, leavesOf } from '../../values/kinds.js';
import type { Config } from './config.js';
import type { Description } from './description.js';
import type { Parser, Plan, PlanDraft, PlanSource } from './plan.js';
import { describeWrites } from './writes.js';

/** Tells whether a media query matches in an element's window. */
export type Matches = (query: string) => boolean;

/** What reports call the pieces of a text. */
const PIECES = 'timeline';

/**
 * Whether a plan can be reused for a description. Handlers are not compared, since the newest is looked up for each
 * call.
 */
export function isPlanFor(
  { source }: Plan,
  config: Config,
  description: Description,
  matches: Matches,
): boolean {
  if (source?.config !== config || source.pieces !== description.pieces) return false;
  for (const [query, answer] of source.answers) if (matches(query) !== answer) return false;
  const isHandler = (name: string): boolean =>
    name === 'onUpdate' || (namesActions(name, config.actions) && !namesClassAction(name, config.actions));
  try {
    return (
      equal(source.timeline, description.timeline, isHandler) &&
      equal(source.spark, description.spark, isHandler)
    );
  } catch {
    // A getter has thrown. Making a plan meets it again, and reports it.
    return false;
  }
}

/** The places of an option that holds keys. Undefined unless all are keys. */
export function readPlaces(
  option: string,
  keys: unknown[],
  config: Config,
  complain: Complain,
): Place[] | undefined {
  const places = keys.flatMap(
    (key) =>
      readKey(`${key}`, config, (_, problem) => complain(`spark.${option}`, `"${key}": ${problem}`)) ?? [],
  );
  return keys.length && places.length === keys.length ? places : undefined;
}

const needsAnchor = ({ kind, offset, id }: Place): boolean =>
  !id && (offset.unit === '%' || (kind !== 'scrollStart' && kind !== 'scrollEnd'));

const followsRange = ({ kind, id }: Place): boolean => kind === 'range' && !id;

/** Turns a draft into a plan, by adding the fields that are derived from it. */
export function finishPlan(config: Config, draft: PlanDraft): Plan {
  const { options, keyframes: own, triggers } = draft;
  const keyframes = [...own, ...draft.sharedKeys];
  const entries = own.flatMap((keyframe) => keyframe.entries);
  const written = [...keyframes.map(({ place }) => place), ...(triggers ?? [])];
  const range = written.some(followsRange) ? draft.range : undefined;
  const places = written.flatMap((place) =>
    range && followsRange(place) && place.offset.unit !== '%' ? range : place,
  );
  return {
    options,
    keyframes,
    ownKeyframes: own.length,
    range,
    triggers,
    ids: unique(places.flatMap(({ id }) => id ?? [])),
    readsAnchor: places.some(needsAnchor),
    readsEnd: !!options.clamp || places.some(({ kind }) => kind === 'scrollEnd'),
    callsFormula:
      places.some(({ isCustom }) => isCustom) ||
      entries.some(({ value }) => leavesOf(value).some(isMeasuredValue)),
    // An animator may draw something of its own, as a stage does, so it runs without values too.
    writes: config.draws && own.length ? describeWrites(entries) : undefined,
    hasActions: own.some(({ actions }) => actions.length),
  };
}

/** Parses a timeline and its options. What is wrong with them is left out, and listed in the plan's source. */
export function makePlan(
  config: Config,
  { timeline, spark, pieces }: Description,
  matches: Matches,
  parsers: readonly Parser[],
): Plan {
  const source: PlanSource = { config, timeline, spark, pieces, answers: new Map(), problems: [] };
  const complain: Complain = (...problem) => void source.problems.push(problem);
  const options = readOptions([config.defaults, spark], complain);
  const [own, ...sections] = readSections(timeline, {
    vocabulary: config,
    complain,
    selector: pieces && PIECES,
    matches(query) {
      source.answers.set(query, matches(query));
      return matches(query);
    },
  });
  const range = options.range ? readPlaces('range', [...options.range], config, complain) : undefined;

  let draft: PlanDraft = { options, keyframes: own!.keyframes, sharedKeys: [], range, triggers: undefined };
  for (const parse of parsers) draft = parse(draft, { source, sections, complain });
  return { ...finishPlan(config, draft), source };
}
