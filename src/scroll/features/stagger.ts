import { inDocumentOrder } from '../../dom/elements.js';
import { unique } from '../../keyframes/values.js';
import { slotOf, turnsOf } from '../../timeline/stagger.js';
import type { Item } from '../item/item.js';
import { toKeys } from '../progress/keys.js';
import { postpone, prolong } from '../progress/progress.js';
import type { Feature } from '../state/feature.js';
import type { Step } from '../state/frame.js';
import type { Job } from '../state/measurement.js';

function groupBy<Key>(steps: Step[], keyOf: (step: Step) => Key): Step[][] {
  const groups = new Map<Key, Step[]>();
  for (const step of steps) {
    const key = keyOf(step);
    if (!groups.get(key)?.push(step)) groups.set(key, [step]);
  }
  return [...groups.values()];
}

const isInView = ({ placement: { entry, exit, scroller } }: Step): boolean =>
  scroller.position >= entry && scroller.position <= exit;

/** A share: the keys of each match are squeezed into its own slot of the stretch that they span. */
function squeeze(job: Job): void {
  const { placement, mount } = job;
  const { member } = mount.item;
  const share = member?.group.stagger?.share;
  if (!placement || !share) return;
  const { ownFrames } = mount.plan;
  const { start, end } = toKeys(placement.positions.slice(0, ownFrames));
  const slot = slotOf(member.turn, member.turns, share);
  const isLast = member.turn === member.turns - 1;
  const inSlot = (position: number): number =>
    isLast && position === end ? end : start + slot.start * (end - start) + (position - start) * slot.size;
  job.placement = {
    ...placement,
    ...toKeys(
      placement.positions.map((position, index) => (index < ownFrames ? inSlot(position) : position)),
    ),
  };
}

/** `spark.stagger`: siblings in view that set off together are spaced out. Returns how long each waits. */
function spaceSiblings(starting: Step[]): Map<Item, number> {
  const waits = new Map<Item, number>();
  const staggered = starting.filter((step) => step.mount.plan.options.stagger && isInView(step));
  for (const siblings of groupBy(staggered, ({ mount }) => mount.element.parentNode)) {
    siblings.sort((a, b) => inDocumentOrder(a.mount.element, b.mount.element));
    siblings.forEach(({ mount: { item, plan } }, turn) =>
      waits.set(item, turn * (plan.options.stagger || 0)),
    );
  }
  return waits;
}

/** Milliseconds in a selector: the matches that set off together take turns among themselves. Returns the longest wait. */
function spaceMatches(matches: Step[]): number {
  const { stagger, anchorsItself } = matches[0]!.mount.item.member!.group;
  if (!stagger?.wait) return 0;
  const items = matches.filter((step) => !anchorsItself || isInView(step)).map(({ mount }) => mount.item);
  const rows = unique(items.map(({ member }) => member!.row)).sort((a, b) => a - b);
  const waits = new Map(
    turnsOf(rows.length, stagger.from).map((turn, index) => [rows[index], turn * stagger.wait]),
  );
  for (const { progress, member } of items) postpone(progress, waits.get(member!.row)!);
  return anchorsItself ? 0 : [...waits.values()].reduce((most, wait) => Math.max(most, wait), 0);
}

/** Starts things one after another: by a share of their way, or by time. */
export const stagger = (): Feature => ({
  located: squeeze,

  aimed({ steps }) {
    const starting = steps.filter((step) => step.setsOff);
    if (!starting.length) return;
    const waits = spaceSiblings(starting);
    const isStarting = new Set(starting.map(({ mount }) => mount.item));
    const matches = starting.filter(({ mount }) => mount.item.member);

    for (const ofHost of groupBy(matches, ({ mount }) => mount.item.member!.lead)) {
      const { lead } = ofHost[0]!.mount.item.member!;
      const longest = Math.max(...groupBy(ofHost, ({ mount }) => mount.item.member!.group).map(spaceMatches));
      // The host's ratio covers its matches, so it goes on until the last has ended.
      if (isStarting.has(lead)) prolong(lead.progress, longest);
      for (const { mount } of ofHost) postpone(mount.item.progress, waits.get(lead) ?? 0);
    }
    waits.forEach((wait, { progress }) => postpone(progress, wait));
  },
});
