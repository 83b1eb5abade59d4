import type { Mount } from '../../core/binding/mount.js';
import type { ParseContext, PlanDraft } from '../../core/binding/plan.js';
import type { Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { queueUpdate } from '../../core/loop/update-mounts.js';
import { createProgress } from '../../core/progress/progress.js';

function parse(draft: PlanDraft, { source, sections, complain }: ParseContext): PlanDraft {
  if (source.config.draws || source.pieces) return draft;
  for (const { selector = '' } of sections)
    complain(selector, 'a hook draws no elements. Give selectors to SparkScroll or useSparkScroll.');
  return draft;
}

/** A hook blends the values of its timeline itself. */
const hasValues = ({ item, plan }: Mount): boolean =>
  !item.config.draws && plan.keyframes.some(({ entries }) => entries.length);

function create(): FeatureHooks {
  /** The hooks with `#id` keys that have lost their placement in this frame. */
  const keyless = new Set<Mount>();

  return {
    unplaced(mount) {
      const { ids, options } = mount.plan;
      if (!mount.item.config.draws && ids.length && !options.once) keyless.add(mount);
    },

    // Values follow the keys as well as the ratio.
    afterRender(frame) {
      const moved = frame.toDraw.size
        ? frame.mounts.filter((mount) => frame.toDraw.has(mount) && hasValues(mount))
        : [];
      if (!moved.length) return;
      const told = new Set(frame.updates.map(({ mount }) => mount));
      for (const mount of moved) if (!told.has(mount)) queueUpdate(frame, mount, 0);
    },

    // One that has lost its keys, since their element has gone, goes back to the state of a new one.
    endFrame({ updates }) {
      for (const mount of keyless) {
        if (mount.placement || mount.isGone) continue;
        Object.assign(mount.item.progress, createProgress());
        updates.push({ mount, update: { ratio: 0, position: 0, direction: 1, velocity: 0 } });
      }
      keyless.clear();
    },
  };
}

/** What is different for a timeline that draws nothing, and whose values a hook blends. */
export const progressHooks: Feature = { name: 'progress-hooks', parse, create };
