import { crossingsSoFar, takeCrossings, takeRatio } from '../progress/crossings.js';
import { advance, updateProgress } from '../progress/progress.js';
import type { Engine } from '../engine.js';
import type { Frame, Step } from './frame.js';
import { rendererOf } from '../binding/lifecycle.js';
import type { Mount } from '../binding/mount.js';

/** The mounts that have been asked for, and those that scrolling concerns. */
function chooseSteps({ trackers }: Engine, { toDraw, steps }: Frame): void {
  const add = (mount: Mount): void => {
    const { placement } = mount;
    if (placement) steps.push({ mount, placement, isForced: false, followsScroll: false, setsOff: false });
  };
  toDraw.forEach(add);
  for (const tracker of trackers.all())
    for (const mount of tracker.takeScrolled()) if (!toDraw.has(mount)) add(mount);
}

function updateMount(engine: Engine, frame: Frame, step: Step): void {
  const { mount, placement } = step;
  const { progress } = mount.item;
  // What the browser plays is shown at its own time, which is that of the frame's start.
  const now = (progress.tween && rendererOf(engine, mount)?.overlay?.time?.()) ?? frame.now;
  if (frame.advancesTweens || progress.tween?.isLinear) advance(progress, now);
  const wasStill = !progress.tween;
  step.followsScroll = updateProgress(
    progress,
    placement,
    placement.scroller,
    mount.plan.options,
    now,
    step.isForced,
  );
  const { tween } = progress;
  step.setsOff = wasStill && !!tween?.isLinear && tween.to > tween.from;
  if (tween) engine.tweening.add(mount);
  else engine.tweening.delete(mount);
}

/** Notes the keys that a mount has crossed. Class actions that are new take effect for the keys that are passed already. */
function noteCrossings({ crossings }: Frame, { mount, placement }: Step): void {
  const { item, plan } = mount;
  const classes = (item.classes ??= { actions: plan.classActions, changes: new Map() });
  if (classes.actions !== plan.classActions) {
    classes.actions = plan.classActions;
    for (const crossing of crossingsSoFar(item.progress, placement, plan.keyframes))
      crossings.push({ ...crossing, mount, forClasses: true });
  }
  for (const crossing of takeCrossings(item.progress, placement, plan.keyframes) ?? [])
    crossings.push({ ...crossing, mount, forClasses: false });
}

/** A hook blends the values of its timeline itself, and those follow the keys as well as the ratio. */
const blendsOwnValues = ({ item, plan }: Mount): boolean =>
  !item.config.draws && plan.keyframes.some(({ entries }) => entries.length);

function noteRatio({ updates, toDraw }: Frame, { mount, placement }: Step): void {
  const { item, plan } = mount;
  const change = takeRatio(item.progress, placement);
  const isDue = !!change || (toDraw.has(mount) && blendsOwnValues(mount));
  if (!isDue || !(item.description.callback || plan.options.onUpdate)) return;
  const { ratio, position, velocity } = item.progress;
  // A page that grows lowers the ratio too, though nobody has turned back.
  const direction = plan.options.duration ? (change as 1 | -1) : placement.scroller.direction;
  updates.push({ mount, update: { ratio, position, direction, velocity } });
}

/** Brings mounts in line with their scrollers: progress first, then drawing. What users' code has to hear of is noted. */
export function updateMounts(engine: Engine, frame: Frame): void {
  const { features } = engine;
  if (!frame.isPaused) chooseSteps(engine, frame);
  for (const feature of features) feature.beforeUpdate?.(frame);
  for (const step of frame.steps) updateMount(engine, frame, step);
  for (const feature of features) feature.afterUpdate?.(frame);
  for (const step of frame.steps) {
    const { mount } = step;
    rendererOf(engine, mount)?.draw(mount.player!, mount.item.progress.position);
    if (mount.plan.hasActions) noteCrossings(frame, step);
    noteRatio(frame, step);
  }
  for (const feature of features) feature.drawn?.(frame);
}
