import { readPlaces } from '../../core/binding/make-plan.js';
import type { Driver, PlacedMount } from '../../core/binding/mount.js';
import type { ParseContext, PlanDraft } from '../../core/binding/plan.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { toKeys, type Range } from '../../core/progress/keys.js';
import { tweens } from '../tweens/tweens.js';
import { updateTween } from '../tweens/update-tween.js';
import { followFocus, hasFocus } from './focus.js';
import { forgetTail, play, withTail } from './play.js';

function parse(draft: PlanDraft, { source, complain }: ParseContext): PlanDraft {
  const { trigger, duration } = draft.options;
  if (!trigger && trigger !== 0) return draft;
  // Read without a duration too, so that a selector in its place is reported as that.
  const triggers = readPlaces('trigger', [trigger].flat(), source.config, complain);
  return duration ? { ...draft, triggers } : draft;
}

function activeRange({ plan, placement }: PlacedMount): Range {
  const { triggers, start, end, entry, exit } = placement;
  const resets = plan.options.rewind === 'reset';
  if (!triggers && !resets) return placement;
  return toKeys([...(triggers ?? [start, end]), ...(resets ? [entry, exit] : [])]);
}

function create(engine: Engine): FeatureHooks {
  const driver: Driver = {
    update(mount, frame) {
      const { item, placement, plan } = mount;
      updateTween(engine, mount, frame, (now) =>
        play(item.progress, placement, placement.scroller, plan.options, now, hasFocus(mount, frame)),
      );
    },
    ratioRange: ({ item, placement }) => withTail(item.progress, placement),
    activeRange,
    turningPoints: ({ placement: { triggers, start, entry, exit } }) => [
      ...(triggers ?? [start]),
      entry,
      exit,
    ],
  };

  return {
    start: () => followFocus(engine),
    committed(items) {
      for (const item of items) {
        const mount = engine.mounts.of(item);
        if (mount && !mount.plan.options.duration) forgetTail(item.progress);
      }
    },
    // Whether it plays at mount depends on whether its anchor is in view, whatever its keys are.
    resolveAnchor: () => ({ readsAnchorBox: true }),
    driver: () => driver,
  };
}

/** `spark.duration`: a clock plays the timeline, and scrolling only decides towards which end. */
export const timed: Feature = {
  name: 'timed',
  requires: [tweens],
  parse,
  isUsedBy: ({ options }) => !!options.duration,
  create,
};
