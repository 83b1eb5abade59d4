import { warn } from '../../core/binding/report.js';
import type { Placement } from '../../core/measure/locate.js';
import type { Feature } from '../../core/feature.js';
import type { Frame } from '../../core/loop/frame.js';
import type { Mount } from '../../core/binding/mount.js';

/** A key that is crossed this many times in a row, within so many ms each and with no scrolling, moves itself. */
const MAX_FLIPS = 6;
const WITHIN = 150;

/** The last crossings of one key. */
interface Streak {
  /** Of the key among the plan's frames. */
  index: number;
  scrolled: number;
  time: number;
  count: number;
  /** The placements at which it was last crossed, each way. */
  down?: Placement;
  up?: Placement;
}

/**
 * An action can move its own key out of reach, as a class does that makes the element taller. Going back would undo
 * that, without end. So once that is seen, the key stays where it was when it was passed.
 */
export function oscillationGuard(): Feature {
  const streaks = new WeakMap<Mount, Streak>();

  function count({ mount, keyframe, direction }: Frame['crossings'][number], now: number): void {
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
    drawn({ crossings, now }) {
      for (const crossing of crossings) if (!crossing.forClasses) count(crossing, now);
    },
    located(job) {
      const streak = streaks.get(job.mount);
      if (!streak || streak.count < MAX_FLIPS) return;
      const { index, down, up } = streak;
      const position = job.placement?.positions[index];
      if (position === up?.positions[index]) job.placement = down;
      else if (position !== down?.positions[index]) streaks.delete(job.mount);
    },
    turnedOff: (mount) => void streaks.delete(mount),
  };
}
