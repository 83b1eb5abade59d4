import type { Engine } from '../../core/engine.js';
import type { Frame } from '../../core/loop/frame.js';
import { mapPosition } from '../../core/progress/keys.js';

/** With `once`, a match that arrives late goes as far as its host has come, wherever the page is by then. */
export function catchUpLateMatches({ mounts }: Engine, frame: Frame): void {
  for (const { item, plan, placement } of frame.mounts) {
    const { parent, progress } = item;
    if (!parent?.sharesAnchor || !plan.options.once) continue;
    const { keys, target } = parent.item.progress;
    if (progress.target !== undefined || !keys || target === undefined || target <= keys.start) continue;
    // The host's keys may have moved in this frame, since the new match has changed its size.
    progress.target = mapPosition(target, keys, mounts.of(parent.item)?.placement ?? keys);
    progress.keys = placement;
  }
}
