import { reportText } from '../core/binding/report.js';
import { hasBox } from '../core/measure/boxes.js';
import type { Placement } from '../core/measure/placement.js';
import { groupsOf } from '../features/selectors/groups.js';
import { NO_MATCH } from '../features/warnings/of-layout.js';
import { whyLeftOut, whyOff, whyOver } from '../features/warnings/why-still.js';
import { unique } from '../keyframes/values.js';
import { blocksInForce } from './blocks.js';
import { dueWarnings } from './due-warnings.js';
import { measureInputOf, type Surroundings } from './plain-layout.js';
import type { Sighting } from './sighting.js';

/** A host needs no keys of its own for matches that are their own anchors. */
export const isOff = ({ offCause, target }: Sighting): boolean =>
  !!offCause && !(offCause === 'no-keys' && groupsOf(target.plan).length);

/** What its selectors do, or why they do nothing. */
function onSelectors({ target: { plan, element, item }, matchesOf }: Sighting): string[] {
  const written = unique(blocksInForce(plan).flatMap((path) => path.filter((name) => name.startsWith('&'))));
  const isReported = (selector: string): boolean =>
    !!plan.source?.problems.some(([key]) => key.includes(selector));
  const keyless = written.filter(
    (name) => !groupsOf(plan).some(({ selector }) => selector === name) && !isReported(name),
  );
  return [
    ...keyless.map((selector) => `${selector} has no keys on this screen.`),
    ...groupsOf(plan).flatMap((group) => {
      if (matchesOf(group).length)
        return group.anchorsItself
          ? `Each match of ${group.selector} is its own anchor. The keys are those of the first.`
          : [];
      if (item.description.pieces) return 'It has no text to split.';
      return element.hasChildNodes()
        ? reportText(group.selector, NO_MATCH)
        : `It is empty, so ${group.selector} matches nothing.`;
    }),
  ];
}

/** A sentence for each cause of its standing still. One that the engine may warn of later has the words of that warning. */
export function remarksOn(
  around: Surroundings,
  sighting: Sighting,
  placement: Placement,
  isHeld: boolean,
): string[] {
  const { target, anchoring, offCause, isChecked } = sighting;
  const { plan, element } = target;
  const input = measureInputOf(around, target, anchoring, placement.scroller);
  // The keys of a card in a horizontally moving row are extrapolated beyond the row's range, so none is out of reach.
  if ((plan.options.axis || 'y') !== placement.scroller.axis) input.maxScroll = Infinity;
  const ids = unique([plan, ...groupsOf(plan).map((group) => group.plan)].flatMap((each) => each.ids));
  const { named } = measureInputOf(
    around,
    { ...target, plan: { ...plan, ids } },
    anchoring,
    placement.scroller,
  );
  const wasMeasured = !offCause || offCause === 'no-box' || offCause === 'no-position';
  return [
    offCause && isOff(sighting) && whyOff(offCause, plan),
    ...(wasMeasured ? whyLeftOut(ids, named) : []),
    !offCause && !!plan.writes && !hasBox(element) && 'It is not displayed.',
    !offCause && whyOver(target, placement),
    !offCause && isHeld && 'Held still: motion is reduced, so what moves stays in one place.',
    ...onSelectors(sighting),
    ...(isChecked ? [] : dueWarnings(target, input, offCause ? undefined : placement)),
  ].filter((remark) => typeof remark === 'string');
}
