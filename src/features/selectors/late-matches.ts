import { carryOver } from '../../core/progress/keys.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';

/** With `once`, a match that arrives late goes as far as its host has come, wherever the page is by then. */
export const lateMatches = ({ mounts }: Engine): Feature => ({
  aiming({ steps }) {
    for (const { mount, placement } of steps) {
      const { member, progress } = mount.item;
      if (!member || member.group.anchorsItself || !mount.plan.options.once) continue;
      const { keys, reached } = member.lead.progress;
      if (progress.reached !== undefined || !keys || reached === undefined || reached <= keys.start) continue;
      // The host's keys may have moved in this frame, since the new match has changed its size.
      progress.reached = carryOver(reached, keys, mounts.of(member.lead)?.placement ?? keys);
      progress.keys = placement;
    }
  },
});
