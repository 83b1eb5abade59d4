import { actionNames, writtenAt } from '../../timeline/actions.js';
import type { Handler } from '../../timeline/types.js';
import { sourceOf } from '../binding/item.js';
import { guard } from '../binding/report.js';
import type { Engine } from '../engine.js';
import type { MountCrossing } from '../loop/frame.js';
import type { ActionCall } from './action-call.js';

/** Calls `run` for each action at a key. What it throws is reported. */
export function forEachAction(
  { mount, direction, keyframe }: MountCrossing,
  run: (call: ActionCall) => void,
): void {
  const { item, element } = mount;
  const { key } = keyframe;

  function call(name: string, member: string): void {
    // Looked up for each action, since the one before may have rendered or unmounted the element.
    const written = writtenAt(sourceOf(item).timeline, keyframe);
    const val = written?.[member];
    if (mount.isGone || val == null) return;
    const event = { val, formula: key, props: actionNames(member) };
    run({ mount, name, direction, event, keyframe: { ...written, element, formula: key } });
  }

  for (const member of keyframe.actions)
    for (const name of actionNames(member)) guard(mount, key, () => call(name, member));
}

function runAction({ features }: Engine, call: ActionCall): void {
  const { mount, name, direction, event, keyframe } = call;
  const { actions: custom } = mount.item.config;
  if (Object.hasOwn(custom, name)) custom[name]?.[direction]?.call(keyframe, event);
  else if (name !== 'onUp' && name !== 'onDown')
    for (const hooks of features.of(mount.plan)) hooks.runAction?.(call);
  else if (event.val && name.toLowerCase() === 'on' + direction)
    (event.val as Handler)(name, keyframe, event);
}

/** Carries out the actions of a key that has been crossed. */
export const runActions = (engine: Engine, crossing: MountCrossing): void =>
  forEachAction(crossing, (call) => runAction(engine, call));
