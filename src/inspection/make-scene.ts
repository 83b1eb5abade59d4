import type { Config } from '../core/binding/config.js';
import type { Description } from '../core/binding/description.js';
import type { Target } from '../core/binding/item.js';
import { makePlan } from '../core/binding/make-plan.js';
import type { Plan } from '../core/binding/plan.js';
import { reportText } from '../core/binding/report.js';
import { scrollOffset, windowOf } from '../core/measure/axis.js';
import type { Placement } from '../core/measure/placement.js';
import type { Scroller } from '../core/measure/scroller.js';
import { describe } from '../dom/elements.js';
import { holdsStill } from '../features/reduced-motion/held-layer.js';
import { groupsOf, type Group } from '../features/selectors/groups.js';
import { parseKey } from '../timeline/key.js';
import type { Entry } from '../timeline/parse.js';
import { slotOf, turnsOf } from '../timeline/stagger.js';
import { isDynamicValue } from '../values/kinds.js';
import { blocksInForce, staggerPathOf } from './blocks.js';
import { undrawnValue } from './own-values.js';
import { anchoringOf, placePlainly, type Anchoring, type Surroundings } from './plain-layout.js';
import { isOff, remarksOn } from './remarks.js';
import { valueOfMatch } from './resolved-values.js';
import { sampleProperty } from './sample.js';
import type { Sighted, Sighting } from './sighting.js';
import type { Scene, Scroll, Section, Range } from './types.js';

export const planOf = (
  { engine, media }: Surroundings,
  config: Config,
  description: Description,
  element: Element,
): Plan =>
  makePlan(
    config,
    description,
    (query) => !!media.matches(query, windowOf(element)),
    engine.features.parsers,
  );

export const problemsOf = ({ source }: Plan): string[] =>
  source?.problems.map(([key, problem]) => reportText(key, problem)) ?? [];

export const extentOf = ({ start, end, triggers, scroller: { maxScroll } }: Placement): Range | undefined =>
  start <= end && maxScroll
    ? { start: (triggers?.[0] ?? start) / maxScroll, end: (triggers?.at(-1) ?? end) / maxScroll }
    : undefined;

const scrollOf = (scroller: Scroller): Scroll => ({
  length: scroller.maxScroll,
  position: () => scroller.sign * scrollOffset(scroller.source, scroller.axis),
  scrollTo: (position) => scroller.scrollTo(position),
});

function slotsOf({ stagger }: Group, rows: number): Section['slots'] {
  if (!stagger?.share) return [];
  const turns = new Set(turnsOf(rows, stagger.from)).size;
  return Array.from({ length: turns }, (_, turn) => slotOf(turn, turns, stagger.share));
}

/**
 * The keyframes of some matches, at the positions that `target` has for their keys. The curves are those of the first
 * match.
 */
function placeKeyframes(
  around: Surroundings,
  matches: Sighted[],
  target: Target,
  anchoring: Anchoring,
  placement: Placement,
): Pick<Section, 'keyframes' | 'resolved' | 'distance' | 'sample'> {
  const drawn = matches[0]!;
  const { plan, item } = target;
  const { positions, scroller } = placement;
  const byKey = new Map(plan.keyframes.map(({ key }, index) => [key, positions[index]]));
  const { keyframes: all, ownKeyframes } = drawn.target.plan;
  const keyframes = all
    .slice(0, ownKeyframes)
    .map((keyframe) => ({ ...keyframe, position: byKey.get(keyframe.key) ?? NaN }));
  const resolve = (entry: Entry): Entry => ({ ...entry, value: valueOfMatch(matches, 0, entry) });
  const source = {
    target: drawn.target,
    keyframes: keyframes.map((keyframe) => ({ ...keyframe, entries: keyframe.entries.map(resolve) })),
    placement,
    valueOf: drawn.valueFor ?? ((entry: Entry) => undrawnValue(drawn.target, entry)),
    drawnAt: () => (drawn.placement ? drawn.target.item.progress.position : scrollOf(scroller).position()),
  };
  return {
    keyframes,
    resolved: (entry) =>
      isDynamicValue(entry.value) ? matches.map((_, index) => valueOfMatch(matches, index, entry)) : [],
    sample: (name, holder) => sampleProperty(source, name, holder),
    distance(...keys) {
      const bare = keys.flatMap((key) => {
        const place = parseKey(key, item.config.formulas);
        return place ? { key, place, path: [], entries: [], actions: [] } : [];
      });
      const unclamped = { ...plan, keyframes: bare, options: { ...plan.options, clamp: false } };
      const [from = NaN, to = NaN] = placePlainly(
        around,
        { ...target, plan: unclamped },
        anchoring,
        scroller,
      ).positions;
      return to - from;
    },
  };
}

function sectionOf(around: Surroundings, host: Sighting, placement: Placement, group: Group): Section {
  const { target, anchoring } = host;
  const matches = host.matchesOf(group);
  const first: Sighted = matches[0] ?? {
    target: { item: target.item, element: target.element, plan: group.plan },
  };
  const drawn = matches.length ? matches : [first];
  const slots = slotsOf(group, new Set(matches.map(({ row }, index) => row ?? index)).size);

  function place(): ReturnType<typeof placeKeyframes> {
    const own = group.anchorsItself ? anchoringOf(first.target.element, undefined) : anchoring;
    // The keys of a match are squeezed into its slot, so the whole range is the host's.
    if (slots.length || !(first.placement || group.anchorsItself))
      return placeKeyframes(around, drawn, target, anchoring, placement);
    return placeKeyframes(
      around,
      drawn,
      first.target,
      own,
      first.placement ?? placePlainly(around, first.target, own),
    );
  }
  return {
    selector: target.item.description.pieces ? 'pieces' : group.selector,
    path: staggerPathOf(target.plan, group),
    matches: matches.length,
    slots,
    ...place(),
  };
}

/** All of a scene that does not depend on who draws it. */
export function makeScene(
  around: Surroundings,
  sighting: Sighting,
): Omit<Scene, 'drawer' | 'drawnAt' | 'playback' | 'replay' | 'passingRemark'> {
  const { target, anchoring } = sighting;
  const { plan, element } = target;
  const placement = sighting.placement ?? placePlainly(around, target, anchoring);
  const { scroller, triggers, start } = placement;
  const own = placeKeyframes(around, [sighting], target, anchoring, placement);
  const sections = [
    { selector: undefined, path: [], matches: 1, slots: [], ...own },
    ...groupsOf(plan).map((group) => sectionOf(around, sighting, placement, group)),
  ];
  const isStill = [plan, ...groupsOf(plan).map((group) => group.plan)].some((each) =>
    holdsStill({ ...target, plan: each }, placement),
  );
  const role = anchoring.anchor === element ? 'itself' : anchoring.anchor === anchoring.pin ? 'pin' : 'proxy';
  return {
    sections: sections.filter(({ keyframes }) => keyframes.length),
    blocks: blocksInForce(plan),
    options: plan.options,
    scroll: scrollOf(scroller),
    triggers:
      plan.options.duration && !plan.options.autoplay && !plan.options.stepped
        ? (triggers ?? [start]).filter(isFinite)
        : [],
    anchor: role === 'itself' ? role : `${role} ${describe(anchoring.anchor)}`,
    scroller:
      (scroller.view ? 'the page' : describe(scroller.source)) + (scroller.axis === 'x' ? ', sideways' : ''),
    isOff: isOff(sighting),
    holdsStill: isStill,
    remarks: remarksOn(around, sighting, placement, isStill),
  };
}
