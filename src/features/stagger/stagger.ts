import { rootItemOf, type Item } from '../../core/binding/item.js';
import type { Mount, PlacedMount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Frame } from '../../core/loop/frame.js';
import { hasBox } from '../../core/measure/boxes.js';
import { inDocumentOrder } from '../../dom/elements.js';
import { unique } from '../../keyframes/values.js';
import { turnsOf } from '../../timeline/stagger.js';
import { matchOf } from '../selectors/groups.js';
import { isStepped } from '../stepped/is-stepped.js';
import { prolong } from '../timed/play.js';
import { postpone } from '../tweens/motion.js';
import { startingIn } from '../tweens/update-tween.js';
import { squeeze } from './by-share.js';
import { bringViewForward, type Queue } from './in-view.js';

/** While matches wait and the page moves, their boxes are read once in this many ms. */
const RECHECK = 100;

function groupBy<Key>(mounts: readonly PlacedMount[], keyOf: (mount: PlacedMount) => Key): PlacedMount[][] {
  const groups = new Map<Key, PlacedMount[]>();
  for (const mount of mounts) {
    const key = keyOf(mount);
    if (!groups.get(key)?.push(mount)) groups.set(key, [mount]);
  }
  return [...groups.values()];
}

const isInView = ({ placement: { entry, exit, scroller } }: PlacedMount): boolean =>
  scroller.position >= entry && scroller.position <= exit;

/** `spark.stagger`: siblings in view that start together are spaced out. Returns how long each waits. */
function spaceSiblings(starting: readonly PlacedMount[]): Map<Item, number> {
  const waits = new Map<Item, number>();
  const staggered = starting.filter((mount) => mount.plan.options.stagger && isInView(mount));
  for (const siblings of groupBy(staggered, (mount) => mount.element.parentNode)) {
    siblings.sort((a, b) => inDocumentOrder(a.element, b.element));
    siblings.forEach(({ item, plan }, turn) => waits.set(item, turn * (plan.options.stagger || 0)));
  }
  return waits;
}

/**
 * Milliseconds in a selector: the matches that start together, and are not hidden, take turns among themselves.
 * Returns their queue, if they share their host's keys and any has to wait.
 */
function spaceMatches(matches: PlacedMount[]): Queue | undefined {
  const { stagger, anchorsItself } = matchOf(matches[0]!.item)!.group;
  if (!stagger?.wait || matches.length < 2) return;
  const mounts = matches.filter((mount) => (anchorsItself ? isInView(mount) : hasBox(mount.element)));
  const rows = unique(mounts.map(({ item }) => matchOf(item)!.row)).sort((a, b) => a - b);
  const waits = new Map(
    turnsOf(rows.length, stagger.from).map((turn, index) => [rows[index], turn * stagger.wait]),
  );
  for (const { item } of mounts) postpone(item.progress, waits.get(matchOf(item)!.row)!);
  if (anchorsItself || rows.length < 2) return;
  const turns = mounts.map((mount) => ({ mount, begin: mount.item.progress.tween!.begin }));
  return { turns, scroller: matches[0]!.placement.scroller, wait: stagger.wait };
}

const longestWaitOf = ({ turns }: Queue): number => turns.at(-1)!.begin - turns[0]!.begin;

function create(engine: Engine): FeatureHooks {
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

  function startMatches(ofHost: PlacedMount[], frame: Frame): number {
    let longest = 0;
    for (const matches of groupBy(ofHost, ({ item }) => matchOf(item)!.group)) {
      const queue = spaceMatches(matches);
      if (!queue) continue;
      checkView(queue, frame.now);
      longest = Math.max(longest, longestWaitOf(queue));
    }
    return longest;
  }

  return {
    start: () => () => waiting.clear(),

    mapRange: squeeze,

    afterScroll({ now, hasMeasured }) {
      waiting.forEach((position, queue) => {
        if (queue.turns.at(-1)!.begin <= now) waiting.delete(queue);
        else if (hasMeasured || queue.scroller.position !== position)
          engine.disposables.later(recheck, RECHECK);
      });
    },

    afterUpdate(frame) {
      const starting = startingIn(frame);
      if (!starting.length) return;
      const waits = spaceSiblings(starting);
      const isStarting = new Set(starting.map((mount) => mount.item));
      const matches = starting.filter(({ item }) => item.parent);

      for (const ofHost of groupBy(matches, ({ item }) => rootItemOf(item))) {
        const parent = rootItemOf(ofHost[0]!.item);
        for (const mount of ofHost) postpone(mount.item.progress, waits.get(parent) ?? 0);
        const longest = startMatches(ofHost, frame);
        // The host's ratio covers its matches, so it goes on until the last has ended. A stepped one stops on its key.
        if (isStarting.has(parent) && !isStepped(ofHost[0]!.plan)) prolong(parent.progress, longest);
      }
      waits.forEach((wait, { progress }) => postpone(progress, wait));
    },
  };
}

/** Starts things one after another: by a share of their way, or by time. */
export const stagger: Feature = {
  name: 'stagger',
  // A slot is a part of the range that these leave.
  after: ['container-animation', 'page-end'],
  // A plan without a source is that of a selector.
  isUsedBy: ({ options, source }) => !!options.stagger || !source,
  create,
};
