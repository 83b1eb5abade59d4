import { unique } from '../../keyframes/values.js';
import { namesActions, namesClassAction, writtenAt } from '../../timeline/actions.js';
import { readSections } from '../../timeline/blocks.js';
import { equal } from '../../timeline/equal.js';
import type { Place } from '../../timeline/key.js';
import { readOptions, type SparkOptions } from '../../timeline/options.js';
import { readKey, type Complain, type ParsedKeyframe } from '../../timeline/parse.js';
import type { Config } from './config.js';
import type { Description } from './description.js';
import type { Plan, PlanSource } from './plan.js';
import { readGroup } from '../../features/selectors/read-group.js';
import { describeWrites } from './writes.js';

/** Tells whether a media query matches in an element's window. */
export type Matches = (query: string) => boolean;

/** What reports call the pieces of a text. */
const PIECES = 'timeline';

/** Whether a plan stands for a description. Handlers do not count: the newest is read when it is due. */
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
function readPlaces(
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

/** Each key once, with no values and no actions. */
const bareKeys = (keyframes: ParsedKeyframe[]): ParsedKeyframe[] => [
  ...new Map(keyframes.map((keyframe) => [keyframe.key, { ...keyframe, entries: [], actions: [] }])).values(),
];

/** Returns the way to make the plan of one element from its frames, with what all of a host's plans share. */
function planMaker(
  timeline: unknown,
  shared: SparkOptions,
  config: Config,
  complain: Complain,
): (own: ParsedKeyframe[], borrowed: ParsedKeyframe[], options: SparkOptions) => Plan {
  const { duration, trigger, clamp } = shared;
  const ends = readPlaces('range', [...(shared.range || [])], config, complain);
  // Read without a duration too, so that a selector in its place is reported as that.
  const hasTrigger = !!trigger || trigger === 0;
  const triggerPlaces = readPlaces('trigger', hasTrigger ? [trigger].flat() : [], config, complain);
  const triggers = duration ? triggerPlaces : undefined;

  const classActionsOf = (keyframe: ParsedKeyframe): string[] =>
    keyframe.actions
      .filter((member) => namesClassAction(member, config.actions))
      .map((member) => `${member}:${writtenAt(timeline, keyframe)?.[member]}`);

  return (own, borrowed, options) => {
    const keyframes = [...own, ...borrowed];
    const written = [...keyframes.map(({ place }) => place), ...(triggers ?? [])];
    const range = written.some(followsRange) ? ends : undefined;
    const places = written.flatMap((place) =>
      range && followsRange(place) && place.offset.unit !== '%' ? range : place,
    );
    const entries = own.flatMap((keyframe) => keyframe.entries);
    return {
      options,
      keyframes,
      ownKeyframes: own.length,
      range,
      triggers,
      ids: unique(places.flatMap(({ id }) => id ?? [])),
      readsAnchor: places.some(needsAnchor),
      readsEnd: !!clamp || places.some(({ kind }) => kind === 'scrollEnd'),
      callsFormula: places.some(({ isCustom }) => isCustom),
      // An animator may draw something of its own, as a stage does, so it runs without values too.
      writes: config.draws && own.length ? describeWrites(entries) : undefined,
      hasActions: own.some(({ actions }) => actions.length),
      classActions: own.flatMap(classActionsOf).join(';'),
      groups: [],
    };
  };
}

/** What only the host does. Its `stagger` has become the default of its selectors. */
const HOST_ONLY: SparkOptions = { onUpdate: undefined, stagger: undefined };
const ANCHOR_ONLY: SparkOptions = { snap: undefined, markers: undefined };

/** Parses a timeline and its options. What is wrong with them is left out, and listed in the plan's source. */
export function makePlan(config: Config, { timeline, spark, pieces }: Description, matches: Matches): Plan {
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
  const planOf = planMaker(timeline, options, config, complain);

  const found = sections.flatMap((section) => readGroup(section, pieces, options, complain) ?? []);
  const led = found.filter((group) => !group.anchorsItself).flatMap(({ keyframes }) => keyframes);
  // On one clock, or behind one smoothing, each has to travel the range of all.
  const defaultRange = options.duration || options.smooth ? bareKeys([...own!.keyframes, ...led]) : [];
  const groups = found.map(({ keyframes, ...group }) => ({
    ...group,
    plan: group.anchorsItself
      ? planOf(keyframes, [], { ...options, ...HOST_ONLY })
      : planOf(keyframes, defaultRange, { ...options, ...HOST_ONLY, ...ANCHOR_ONLY }),
  }));
  return { ...planOf(own!.keyframes, bareKeys(led), options), groups, source };
}
