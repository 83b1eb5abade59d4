import { inDocumentOrder } from '../../dom/elements.js';
import { unique } from '../../keyframes/values.js';
import { turnsOf } from '../../timeline/stagger.js';
import type { Item } from '../../core/binding/item.js';
import { hasBox } from '../../core/measure/boxes.js';
import { postpone, prolong } from '../../core/progress/progress.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import type { Frame, Step } from '../../core/loop/frame.js';
import type { Mount } from '../../core/binding/mount.js';
import { squeeze } from './by-share.js';
import { bringViewForward, type Queue } from './in-view.js';

/** While matches wait and the page moves, their boxes are read once in this many ms. */
const RECHECK = 100;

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

/**
 * Milliseconds in a selector: the matches that set off together, and are not hidden, take turns among themselves.
 * Returns their queue, if they share their host's keys and any has to wait.
 */
function spaceMatches(matches: Step[]): Queue | undefined {
  const { stagger, anchorsItself } = matches[0]!.mount.item.member!.group;
  if (!stagger?.wait || matches.length < 2) return;
  const mounts = matches
    .filter((step) => (anchorsItself ? isInView(step) : hasBox(step.mount.element)))
    .map(({ mount }) => mount);
  const rows = unique(mounts.map(({ item }) => item.member!.row)).sort((a, b) => a - b);
  const waits = new Map(
    turnsOf(rows.length, stagger.from).map((turn, index) => [rows[index], turn * stagger.wait]),
  );
  for (const { item } of mounts) postpone(item.progress, waits.get(item.member!.row)!);
  if (anchorsItself || rows.length < 2) return;
  const turns = mounts.map((mount) => ({ mount, begin: mount.item.progress.tween!.begin }));
  return { turns, scroller: matches[0]!.placement.scroller, wait: stagger.wait };
}

const longestWaitOf = ({ turns }: Queue): number => turns.at(-1)!.begin - turns[0]!.begin;

/** Starts things one after another: by a share of their way, or by time. */
export function stagger(engine: Engine): Feature {
  /** The queues in which some still wait, each with the position at which its boxes were last read. */
  const waiting = new Map<Queue, number>();

  function checkView(queue: Queue, now: number): Mount[] {
    waiting.set(queue, queue.scroller.position);
    return bringViewForward(queue, now);
  }

  const recheck = (): void =>
    engine.run((frame) => {
      for (const queue of waiting.keys())
        for (const mount of checkView(queue, frame.now)) frame.toDraw.add(mount);
    });

  function startMatches(ofHost: Step[], frame: Frame): number {
    let longest = 0;
    for (const matches of groupBy(ofHost, ({ mount }) => mount.item.member!.group)) {
      const queue = spaceMatches(matches);
      if (!queue) continue;
      checkView(queue, frame.now);
      longest = Math.max(longest, longestWaitOf(queue));
    }
    return longest;
  }

  return {
    start: () => () => waiting.clear(),

    located: squeeze,

    scrolled({ now, hasMeasured }) {
      waiting.forEach((position, queue) => {
        if (queue.turns.at(-1)!.begin <= now) waiting.delete(queue);
        else if (hasMeasured || queue.scroller.position !== position)
          engine.disposables.later(recheck, RECHECK);
      });
    },

    afterUpdate(frame) {
      const starting = frame.steps.filter((step) => step.setsOff);
      if (!starting.length) return;
      const waits = spaceSiblings(starting);
      const isStarting = new Set(starting.map(({ mount }) => mount.item));
      const matches = starting.filter(({ mount }) => mount.item.member);

      for (const ofHost of groupBy(matches, ({ mount }) => mount.item.member!.parent)) {
        const { parent } = ofHost[0]!.mount.item.member!;
        for (const { mount } of ofHost) postpone(mount.item.progress, waits.get(parent) ?? 0);
        const longest = startMatches(ofHost, frame);
        // The host's ratio covers its matches, so it goes on until the last has ended.
        if (isStarting.has(parent)) prolong(parent.progress, longest);
      }
      waits.forEach((wait, { progress }) => postpone(progress, wait));
    },
  };
}
