import { actionNames, isClassAction, writtenAt } from '../../timeline/actions.js';
import type { CrossedKeyframe, Handler } from '../../timeline/types.js';
import { setClasses } from '../../features/class-actions/classes.js';
import { sourceOf } from '../binding/item.js';
import { guard } from '../binding/report.js';
import type { Frame } from '../loop/frame.js';

/** Carries out the actions of a key that has been crossed. */
export function runActions({ mount, direction, keyframe, forClasses }: Frame['crossings'][number]): void {
  const { item, element } = mount;
  const { actions: custom } = item.config;
  const { key } = keyframe;

  function call(name: string, member: string): void {
    // Looked up for each action, since the one before may have rendered or unmounted the element.
    const written = writtenAt(sourceOf(item).timeline, keyframe);
    const val = written?.[member];
    if (mount.state === 'gone' || val == null) return;
    const crossed: CrossedKeyframe = { ...written, element, formula: key };
    const event = { val, formula: key, props: actionNames(member) };
    if (isClassAction(name, custom)) {
      if (val && name.startsWith(direction))
        setClasses(mount, val as string, name.includes('Add'), direction, mount.showsClasses);
    } else if (forClasses) return;
    else if (Object.hasOwn(custom, name)) custom[name]?.[direction]?.call(crossed, event);
    else if (val && name.toLowerCase() === 'on' + direction) (val as Handler)(name as 'onUp', crossed, event);
  }

  for (const member of keyframe.actions)
    for (const name of actionNames(member)) guard(mount, key, () => call(name, member));
}
