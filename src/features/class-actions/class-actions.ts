import type { ActionCall } from '../../core/actions/action-call.js';
import { forEachAction } from '../../core/actions/run-actions.js';
import { sourceOf, type Item } from '../../core/binding/item.js';
import type { Mount, PlacedMount } from '../../core/binding/mount.js';
import type { Plan } from '../../core/binding/plan.js';
import { guard } from '../../core/binding/report.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { takeCrossings, type Crossing } from '../../core/progress/crossings.js';
import { isClassAction, namesClassAction, writtenAt } from '../../timeline/actions.js';
import type { ParsedKeyframe } from '../../timeline/parse.js';
import { hideClasses, setClasses, showClasses, type ClassChanges } from './classes.js';

/** What the class actions of one item have done. */
interface Applied {
  /** The `signatureOf` that this is up to date with. Undefined until the keys that are passed have been applied. */
  signature: string | undefined;
  readonly changes: ClassChanges;
}

const signatures = new WeakMap<Plan, string>();

/** A plan's class actions with their classes, as text that changes when they do. */
function signatureOf(mount: Mount): string {
  const { item, plan } = mount;
  const describe = (keyframe: ParsedKeyframe): string[] =>
    keyframe.actions
      .filter((member) => namesClassAction(member, item.config.actions))
      .map((member) => `${member}:${writtenAt(sourceOf(item).timeline, keyframe)?.[member]}`);
  if (!signatures.has(plan))
    signatures.set(plan, guard(mount, 'timeline', () => plan.keyframes.flatMap(describe).join(';')) ?? '');
  return signatures.get(plan)!;
}

/** The crossings that a first scroll to the drawn position would make. */
const crossingsSoFar = (mount: PlacedMount): Crossing[] =>
  takeCrossings(
    { ...mount.item.progress, keyStates: undefined },
    mount.placement,
    mount.plan.keyframes,
    mount.driver.isOnKey?.(mount),
  ) ?? [];

function create(engine: Engine): FeatureHooks {
  const applied = new WeakMap<Item, Applied>();
  /** The mounts whose elements have their changes. */
  const shown = new WeakSet<Mount>();

  function appliedTo(mount: Mount): Applied {
    if (!applied.has(mount.item))
      applied.set(mount.item, { signature: signatureOf(mount), changes: new Map() });
    return applied.get(mount.item)!;
  }

  // Classes of ours can change the element's styles and its place, as anyone's can. So both mark it dirty.
  function show(mount: Mount): void {
    shown.add(mount);
    if (showClasses(mount.element, appliedTo(mount).changes)) engine.changes.markDirty(mount);
  }

  function hide(mount: Mount): void {
    if (shown.delete(mount) && hideClasses(mount, appliedTo(mount).changes)) engine.changes.markDirty(mount);
  }

  function runAction(call: ActionCall): void {
    const { mount, name, direction, event } = call;
    if (event.val && name.startsWith(direction) && isClassAction(name, mount.item.config.actions))
      setClasses(call, appliedTo(mount).changes, shown.has(mount));
  }

  return {
    runAction,
    turnedOff: hide,

    // One of our classes may be what hides it. It keeps its old keys, or the action that removes the class could never
    // fire.
    fallbackPlacement: ({ item, placement }) => (applied.get(item)?.changes.size ? placement : undefined),

    // Under a new plan the classes stay if their actions do, since its keys are measured with them.
    committed(items) {
      for (const item of items) {
        const mount = engine.mounts.of(item);
        if (!mount || !applied.has(item) || appliedTo(mount).signature === signatureOf(mount)) continue;
        hide(mount);
        applied.set(item, { signature: undefined, changes: new Map() });
      }
    },

    mutated(records) {
      for (const { target, attributeName } of records)
        if (attributeName === 'class')
          for (const mount of engine.mounts.on(target))
            if (shown.has(mount)) showClasses(mount.element, appliedTo(mount).changes);
    },

    afterMeasure({ jobs }) {
      for (const { mount } of jobs)
        if (mount.plan.hasActions && mount.placement && !shown.has(mount)) show(mount);
    },

    // Class actions that are new take effect for the keys that are passed already.
    afterRender(frame) {
      for (const mount of frame.mounts) {
        const state = applied.get(mount.item);
        if (!state || state.signature !== undefined || !mount.plan.hasActions) continue;
        state.signature = signatureOf(mount);
        for (const crossing of crossingsSoFar(mount))
          frame.actions.push({ ...crossing, run: () => forEachAction({ ...crossing, mount }, runAction) });
      }
    },
  };
}

/** `downAddClass` and its kin. The classes outlast what React writes, and go back when the timeline is off. */
export const classActions: Feature = {
  name: 'class-actions',
  isUsedBy: ({ hasActions }) => hasActions,
  create,
};
