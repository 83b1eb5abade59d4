import { mapPosition } from '../../core/progress/keys.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';

/** With `once`, a match that arrives late goes as far as its host has come, wherever the page is by then. */
export const lateMatches = ({ mounts }: Engine): Feature => ({
  beforeUpdate({ steps }) {
    for (const { mount, placement } of steps) {
      const { member, progress } = mount.item;
      if (!member || member.group.anchorsItself || !mount.plan.options.once) continue;
      const { keys, target } = member.parent.progress;
      if (progress.target !== undefined || !keys || target === undefined || target <= keys.start) continue;
      // The host's keys may have moved in this frame, since the new match has changed its size.
      progress.target = mapPosition(target, keys, mounts.of(member.parent)?.placement ?? keys);
      progress.keys = placement;
    }
  },
});
