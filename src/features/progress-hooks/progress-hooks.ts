import { createProgress } from '../../core/progress/progress.js';
import type { Feature } from '../../core/feature.js';
import type { Mount } from '../../core/binding/mount.js';

/** A hook that has lost its keys, since the `#id` that they are on has gone, goes back to the state of a new one. */
export function keylessHooks(): Feature {
  const turnedOff = new Set<Mount>();
  return {
    turnedOff(mount) {
      const { ids, options } = mount.plan;
      if (!mount.item.config.draws && ids.length && !options.once) turnedOff.add(mount);
    },

    end({ updates }) {
      for (const mount of turnedOff) {
        // A new plan also turns a mount off, until it is measured in the same frame.
        if (mount.state !== 'off') continue;
        Object.assign(mount.item.progress, createProgress());
        updates.push({ mount, update: { ratio: 0, position: 0, direction: 1, velocity: 0 } });
      }
      turnedOff.clear();
    },
  };
}
