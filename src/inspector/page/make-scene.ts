import { describe } from '../../dom/elements.js';
import { holdsStill } from '../../scroll/draw/held-still.js';
import type { Config } from '../../scroll/item/config.js';
import type { Description } from '../../scroll/item/description.js';
import type { Target } from '../../scroll/item/item.js';
import { makePlan } from '../../scroll/item/make-plan.js';
import type { Group, Plan } from '../../scroll/item/plan.js';
import { scrollOffset, windowOf } from '../../scroll/measure/axis.js';
import type { Placement } from '../../scroll/measure/locate.js';
import type { Scroller } from '../../scroll/measure/scroller.js';
import { parseKey } from '../../timeline/key.js';
import { slotOf, turnsOf } from '../../timeline/stagger.js';
import type { Scene, Scroll, Section, Stretch } from '../seam.js';
import { anchoringOf, placePlainly, type Anchoring, type Surroundings } from './plain-layout.js';

/** A timeline, with what the engine has found out about it, if anything. */
export interface Sighting {
  target: Target;
  anchoring: Anchoring;
  placement: Placement | undefined;
  matchesOf(group: Group): { element: Element; placement?: Placement; row?: number }[];
}

export const planOf = (
  { media }: Surroundings,
  config: Config,
  description: Description,
  element: Element,
): Plan => makePlan(config, description, (query) => !!media.matches(query, windowOf(element)));

export const problemsOf = ({ source }: Plan): string[] =>
  source?.problems.map(([key, problem]) => `"${key}": ${problem}`) ?? [];

export const extentOf = ({ start, end, triggers, scroller: { farEnd } }: Placement): Stretch | undefined =>
  start <= end && farEnd
    ? { start: (triggers?.[0] ?? start) / farEnd, end: (triggers?.at(-1) ?? end) / farEnd }
    : undefined;

const scrollOf = (scroller: Scroller): Scroll => ({
  length: scroller.farEnd,
  position: () => scroller.sign * scrollOffset(scroller.source, scroller.axis),
  scrollTo: (position) => scroller.scrollTo(position),
});

function slotsOf({ stagger }: Group, rows: number): Section['slots'] {
  if (!stagger?.share) return [];
  const turns = new Set(turnsOf(rows, stagger.from)).size;
  return Array.from({ length: turns }, (_, turn) => slotOf(turn, turns, stagger.share));
}

/** The frames of `own`, where the placement of `target` has their keys. */
function placeFrames(
  around: Surroundings,
  own: Plan,
  target: Target,
  anchoring: Anchoring,
  { positions, scroller }: Placement,
): Pick<Section, 'frames' | 'distance'> {
  const { plan, item } = target;
  const byKey = new Map(plan.frames.map(({ key }, index) => [key, positions[index]]));
  return {
    frames: own.frames
      .slice(0, own.ownFrames)
      .map((frame) => ({ ...frame, position: byKey.get(frame.key) ?? NaN })),
    distance(...keys) {
      const frames = keys.flatMap((key) => {
        const place = parseKey(key, item.config.formulas);
        return place ? { key, place, path: [], entries: [], actions: [] } : [];
      });
      const probe = { ...plan, frames, options: { ...plan.options, clamp: false } };
      const [from = NaN, to = NaN] = placePlainly(
        around,
        { ...target, plan: probe },
        anchoring,
        scroller,
      ).positions;
      return to - from;
    },
  };
}

function whyOff({ media }: Surroundings, { element, plan }: Target): string | undefined {
  const { disabled, media: query } = plan.options;
  if (disabled) return 'Off: spark.disabled is set.';
  if (query && media.matches(query, windowOf(element)) === false) return `Off: ${query} does not match.`;
  if (!plan.frames.length && !plan.groups.length) return 'Off: it has no keys.';
}

/** All of a scene that does not depend on who draws it. */
export function makeScene(
  around: Surroundings,
  { target, anchoring, placement: found, matchesOf }: Sighting,
): Omit<Scene, 'drawer' | 'drawnAt' | 'replay'> {
  const { plan, item, element } = target;
  const placement = found ?? placePlainly(around, target, anchoring);
  const { scroller, triggers, start } = placement;

  function sectionOf(group: Group): Section {
    const matches = matchesOf(group);
    const first = group.anchorsItself ? matches[0] : undefined;
    const lone = { item, element: first?.element ?? element, plan: group.plan };
    const itself = anchoringOf(lone.element, undefined);
    const { path } = group.plan.frames[0]!;
    return {
      selector: item.description.pieces ? 'pieces' : group.selector,
      path: path.slice(0, path.indexOf(group.selector) + 1),
      matches: matches.length,
      slots: slotsOf(group, new Set(matches.map(({ row }, index) => row ?? index)).size),
      ...(group.anchorsItself
        ? placeFrames(
            around,
            group.plan,
            lone,
            itself,
            first?.placement ?? placePlainly(around, lone, itself),
          )
        : placeFrames(around, group.plan, target, anchoring, placement)),
    };
  }

  const own = placeFrames(around, plan, target, anchoring, placement);
  const sections = [
    { selector: undefined, path: [], matches: 1, slots: [], ...own },
    ...plan.groups.map(sectionOf),
  ];
  const off = whyOff(around, target);
  const isStill = [plan, ...plan.groups.map((group) => group.plan)].some((each) =>
    holdsStill({ ...target, plan: each }, placement),
  );
  const role = anchoring.anchor === element ? 'itself' : anchoring.anchor === anchoring.pin ? 'pin' : 'proxy';
  return {
    sections: sections.filter(({ frames }) => frames.length),
    options: plan.options,
    scroll: scrollOf(scroller),
    triggers: plan.options.duration && !plan.options.autoplay ? (triggers ?? [start]).filter(isFinite) : [],
    anchor: role === 'itself' ? role : `${role} ${describe(anchoring.anchor)}`,
    scroller:
      (scroller.view ? 'the page' : describe(scroller.source)) + (scroller.axis === 'x' ? ', sideways' : ''),
    isOff: !!off,
    holdsStill: isStill,
    remarks: [
      off,
      isStill && 'Held still: motion is reduced, so what moves stays in one place.',
      ...plan.groups.map(
        ({ selector, anchorsItself }) =>
          anchorsItself && `Each match of ${selector} is its own anchor. The keys are those of the first.`,
      ),
    ].filter((remark) => typeof remark === 'string'),
  };
}
