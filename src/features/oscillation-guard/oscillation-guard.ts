import type { Mount } from '../../core/binding/mount.js';
import { warn } from '../../core/binding/report.js';
import type { Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { MountCrossing } from '../../core/loop/frame.js';
import type { Placement } from '../../core/measure/placement.js';

/** A key that is crossed this many times in a row, within so many ms each and with no scrolling, moves itself. */
const MAX_FLIPS = 6;
const WITHIN = 150;

/** The last crossings of one key. */
interface Streak {
  /** The index of the key among the plan's keyframes. */
  index: number;
  scrolled: number;
  time: number;
  count: number;
  /** The placements at which it was last crossed, each way. */
  down?: Placement;
  up?: Placement;
}

function create(): FeatureHooks {
  const streaks = new WeakMap<Mount, Streak>();

  function count({ mount, keyframe, direction }: MountCrossing, now: number): void {
    const { placement } = mount;
    const before = streaks.get(mount);
    if (!placement || (before && before.count >= MAX_FLIPS)) return;
    const index = mount.plan.keyframes.indexOf(keyframe);
    // Where a frame crosses several keys, the first stands for all.
    if (before?.time === now && before.index !== index) return;
    const scrolled = placement.scroller.position;
    const goesOn = before?.index === index && before.scrolled === scrolled && now - before.time < WITHIN;
    const streak: Streak = goesOn ? before : { index, scrolled, time: now, count: 0 };
    streaks.set(mount, Object.assign(streak, { time: now, count: streak.count + 1, [direction]: placement }));
    if (process.env.NODE_ENV !== 'production' && streak.count === MAX_FLIPS)
      warn(
        mount,
        keyframe.key,
        'its action moves this key, which undoes the action. Measure the key on a proxy that stays in place.',
      );
  }

  return {
    afterRender({ crossings, now }) {
      for (const crossing of crossings) count(crossing, now);
    },
    mapRange({ positions }, { mount }) {
      const streak = streaks.get(mount);
      if (!streak || streak.count < MAX_FLIPS) return;
      const { index, down, up } = streak;
      if (positions[index] === up?.positions[index]) return down;
      if (positions[index] !== down?.positions[index]) streaks.delete(mount);
    },
    unplaced: (mount) => void streaks.delete(mount),
  };
}

/**
 * An action can move its own key out of reach, as a class does that makes the element taller. Going back would undo
 * that, without end. So once that is seen, the key stays where it was when it was passed.
 */
export const oscillationGuard: Feature = {
  name: 'oscillation-guard',
  // It compares final positions, so it runs after all that move keys.
  after: ['container-animation', 'page-end', 'stagger'],
  isUsedBy: ({ hasActions }) => hasActions,
  create,
};
