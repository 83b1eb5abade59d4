import type { Driver, PlacedMount } from '../../core/binding/mount.js';
import type { PlanDraft } from '../../core/binding/plan.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { EPSILON, toKeys } from '../../core/progress/keys.js';
import { jumpTo, type Progress } from '../../core/progress/progress.js';
import { slotOf } from '../../timeline/stagger.js';
import { matchOf } from '../selectors/groups.js';
import { hasFocus } from '../timed/focus.js';
import { timed } from '../timed/timed.js';
import { departureFor } from '../tweens/motion.js';
import { updateTween } from '../tweens/update-tween.js';
import { chooseStep, isInView } from './choose-step.js';
import { isStepped } from './is-stepped.js';
import { lastPassed, positionOfStep, shareOfDuration, stepAt, stepKeysOf } from './steps.js';

/** Its keys are its triggers, so the options that say when to play are dropped. */
function parse(draft: PlanDraft): PlanDraft {
  if (!isStepped(draft)) return draft;
  const options = { ...draft.options, trigger: undefined, autoplay: undefined, rewind: undefined };
  return { ...draft, options, triggers: undefined };
}

/** The keys of a host's other selectors are no states of a match. A host with no keyframes of its own takes all. */
function keysOf({ plan, placement: { positions } }: PlacedMount): number[] {
  const own = stepKeysOf(positions.slice(0, plan.ownKeyframes));
  return own.length ? own : stepKeysOf(positions);
}

/** What `progress.target` holds for a step: just past its key, or for step -1 on the first key. */
const targetOf = (keys: number[], step: number): number =>
  step < 0 ? keys[0]! : keys[Math.min(step, keys.length - 1)]! + EPSILON;

/** Keeps a progress at the same step when its keys move. */
function moveKeys(progress: Progress, before: number[], keys: number[]): void {
  if (before.length === keys.length && before.every((key, index) => key === keys[index])) return;
  const { tween, target } = progress;
  const move = (position: number): number =>
    position > before[0]! ? positionOfStep(keys, stepAt(before, position)) : keys[0]!;
  progress.position = move(progress.position);
  progress.tween = tween && { ...tween, from: move(tween.from), to: move(tween.to) };
  if (target !== undefined) progress.target = targetOf(keys, lastPassed(before, target));
}

const positionOf = (keys: number[], step: number): number =>
  step < 0 ? keys[0]! : positionOfStep(keys, step);

/** The part of each move in which a match plays. A stagger by share gives each its own. */
function slotFor({ item }: PlacedMount): { start: number; size: number } {
  const match = matchOf(item);
  return slotOf(match?.turn ?? 0, match?.turns ?? 1, match?.group.stagger?.share ?? 0);
}

function moveToStep(mount: PlacedMount, keys: number[], step: number, now: number): void {
  const { progress } = mount.item;
  const { duration = 0, delay, initial } = mount.plan.options;
  progress.target = targetOf(keys, step);
  if (!progress.hasPosition) {
    const plays = initial !== false && isInView(mount);
    jumpTo(progress, positionOf(keys, plays ? step - 1 : step), 0);
  }
  const to = positionOf(keys, step);
  const from = departureFor(progress, to, now)?.position;
  if (from === undefined) return;
  const time = duration * shareOfDuration(keys, from, to);
  if (!time) return jumpTo(progress, to, 0);
  const slot = slotFor(mount);
  const wait = progress.tween ? 0 : slot.start * time + (to > from ? delay || 0 : 0);
  progress.tween = { from, to, velocity: 0, begin: now + wait, pace: slot.size * time, isLinear: true };
}

function create(engine: Engine): FeatureHooks {
  /** The keys among which each progress was last updated. */
  const lastKeys = new WeakMap<Progress, number[]>();

  const driver: Driver = {
    update(mount, frame) {
      const { progress } = mount.item;
      const keys = keysOf(mount);
      const before = lastKeys.get(progress);
      if (before) moveKeys(progress, before, keys);
      lastKeys.set(progress, keys);
      progress.keys = mount.placement;
      updateTween(engine, mount, frame, (now) =>
        moveToStep(mount, keys, chooseStep(mount, keys, hasFocus(mount, frame)), now),
      );
    },
    isOnKey({ item: { progress } }) {
      const { position, target = -Infinity } = progress;
      return target > position && !!lastKeys.get(progress)?.includes(position);
    },
    // The end of the page counts while the element is in view, wherever its keys are.
    activeRange: ({ placement: { start, end, entry, exit }, plan }) =>
      toKeys(plan.readsAnchor ? [start, end, entry, exit] : [start, end, 0]),
    turningPoints: ({ placement: { positions, scroller } }) => [...positions, scroller.maxScroll],
  };

  return {
    committed(items) {
      for (const item of items) {
        const mount = engine.mounts.of(item);
        if (mount && !isStepped(mount.plan)) lastKeys.delete(item.progress);
      }
    },
    driver: () => driver,
  };
}

/** `spark.stepped`: each keyframe is a state, and a clock plays from one to the next as their keys are passed. */
export const stepped: Feature = { name: 'stepped', requires: [timed], parse, isUsedBy: isStepped, create };
