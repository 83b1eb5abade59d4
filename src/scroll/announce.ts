import { clamp } from '../keyframes/values.js';
import { actionNames, type Frame } from '../timeline/parse.js';
import type { CrossedKeyframe, Handler, WrittenTimeline } from '../timeline/types.js';
import type { Item } from './item.js';
import { setClasses } from './ledger.js';
import { guard } from './report.js';

// Users' code runs from here, once every style of the frame is written.

/** `direction` is 1 for down and -1 for up. */
type Crossing = [direction: number, position: number, item: Item, frame: Frame];

let crossings: Crossing[] = [];
let updates: (() => void)[] = [];
const queue: (() => void)[] = [];

function act([direction, , item, { key, actions }]: Crossing): void {
  const way = direction > 0 ? 'down' : 'up';
  for (const member of actions) {
    const props = actionNames(member);
    for (const name of props) {
      guard(item, key, () => {
        // Looked up for each action, since the one before may have rendered or unmounted the element.
        const written = (item.props.timeline as WrittenTimeline | undefined)?.[key] as
          WrittenTimeline | undefined;
        const val = written?.[member];
        if (!item.element || val == null) return;
        const keyframe: CrossedKeyframe = { ...written, element: item.element, formula: key };
        const o = { val, formula: key, props };
        const custom = item.config.actions[name];
        if (custom) custom[way]?.call(keyframe, o);
        else if (!val) return;
        else if (name.toLowerCase() === 'on' + way) (val as Handler)(name as 'onUp', keyframe, o);
        else if (name.startsWith(way)) setClasses(item, val as string, name.includes('Add'));
      });
    }
  }
}

/** Notes the keys that an item's position has crossed, and a change in its ratio, for `announce`. */
export function noteChanges(item: Item, velocity: number): void {
  const { position, positions, passed, start, end, plan, props } = item;
  for (let index = 0; index < positions.length; index++) {
    const frame = plan!.frames[index]!;
    const isPassed = position > positions[index]!;
    if (isPassed !== !!passed[frame.key]) {
      passed[frame.key] = isPassed;
      if (frame.actions.length) crossings.push([isPassed ? 1 : -1, positions[index]! || 0, item, frame]);
    }
  }

  const ratio = position > end ? 1 : clamp((position - start) / (end - start) || 0, 0, 1);
  if (ratio === item.ratio) return;
  const direction = ratio > item.ratio ? 1 : -1;
  item.ratio = ratio;
  if (props.callback || plan!.options.onUpdate) {
    updates.push(() => {
      guard(item, 'callback', () => item.element && (item.props.callback || undefined)?.(ratio));
      const onUpdate = item.props.spark?.onUpdate ?? item.config.defaults?.onUpdate;
      guard(
        item,
        'onUpdate',
        () => item.element && onUpdate && onUpdate({ ratio, position, direction, velocity }),
      );
    });
  }
}

/** Fires what has been noted: actions in the order that scrolling met them, then ratio callbacks. */
export function announce(): void {
  if (!crossings.length && !updates.length) return;
  const isRunning = queue.length;
  const ups = crossings.filter(([direction]) => direction < 0);
  const downs = crossings.filter(([direction]) => direction > 0);
  const ascending = (a: Crossing, b: Crossing): number => a[1] - b[1];
  for (const crossing of [...ups.sort(ascending).reverse(), ...downs.sort(ascending)]) {
    queue.push(() => act(crossing));
  }
  for (const update of updates) queue.push(update);
  crossings = [];
  updates = [];
  // A handler may scroll or render, and so come back here. What it adds waits its turn.
  if (isRunning) return;
  for (const call of queue) call();
  queue.length = 0;
}
