import { setClasses } from './draw/classes.js';
import { isMounted, type Mount } from './mounts.js';
import { inScrollOrder, takeCrossings, takeRatio, type Crossing } from './progress/crossings.js';
import type { Keys } from './progress/keys.js';
import { guard } from './report.js';
import { runLater, stopRunning } from './running.js';
import type { SparkUpdate } from '../timeline/options.js';
import { actionNames } from '../timeline/parse.js';
import type { CrossedKeyframe, Handler, WrittenTimeline } from '../timeline/types.js';

// Users' code runs from here, once every style of the frame is written.

/** Scrolling has come to rest when no frame has moved it for this many ms. */
const REST = 100;

/** What a frame has noted, and what is being called. */
const crossings: (Crossing & { mount: Mount })[] = [];
const updates: (() => void)[] = [];
let queue: (() => void)[] = [];

/** The last update of each mount whose `onUpdate` has yet to hear a velocity of 0. */
export const moving = /* @__PURE__ */ new Map<Mount, SparkUpdate>();

function act(mount: Mount, { way, frame: { key, actions } }: Crossing): void {
  const { item, element } = mount;
  for (const member of actions) {
    const props = actionNames(member);
    for (const name of props) {
      guard(mount, key, () => {
        // Looked up for each action, since the one before may have rendered or unmounted the element.
        const written = (item.props.timeline as WrittenTimeline | undefined)?.[key] as
          WrittenTimeline | undefined;
        const val = written?.[member];
        if (!isMounted(mount) || val == null) return;
        const keyframe: CrossedKeyframe = { ...written, element, formula: key };
        const event = { val, formula: key, props };
        const custom = item.config.actions[name];
        if (custom) custom[way]?.call(keyframe, event);
        else if (!val) return;
        else if (name.toLowerCase() === 'on' + way) (val as Handler)(name as 'onUp', keyframe, event);
        else if (name.startsWith(way)) setClasses(mount, val as string, name.includes('Add'));
      });
    }
  }
}

/** The newest handler is looked up when it is due, and one of an element that has gone is not called. */
const callLater = (mount: Mount, name: string, call: () => unknown): unknown =>
  updates.push(() => isMounted(mount) && guard(mount, name, call));

function noteUpdate(update: SparkUpdate, mount: Mount): void {
  if (update.velocity) moving.set(mount, update);
  else moving.delete(mount);
  callLater(mount, 'onUpdate', () =>
    ((mount.item.props.spark?.onUpdate ?? mount.item.config.defaults?.onUpdate) || undefined)?.(update),
  );
}

/** Notes the keys that a mount's position has crossed, and a change in its ratio, for `announce`. */
export function noteProgress(mount: Mount, keys: Keys): void {
  const { progress } = mount.item;
  takeCrossings(progress, keys, mount.plan.frames)?.forEach((crossing) =>
    crossings.push({ ...crossing, mount }),
  );

  const direction = takeRatio(progress, keys) as SparkUpdate['direction'] | 0;
  if (!direction) return;
  const { ratio, position, velocity } = progress;
  if (mount.item.props.callback)
    callLater(mount, 'callback', () => (mount.item.props.callback || undefined)?.(ratio));
  if (mount.plan.options.onUpdate) noteUpdate({ ratio, position, direction, velocity }, mount);
}

function announceRest(): void {
  moving.forEach((update, mount) => noteUpdate({ ...update, velocity: 0 }, mount));
  announce();
}

/** Fires what has been noted: actions in the order that scrolling met them, then ratio callbacks. */
export function announce(): void {
  if (updates.length) stopRunning(announceRest);
  if (moving.size) runLater(announceRest, REST);

  const isRunning = queue.length;
  for (const crossing of inScrollOrder(crossings.splice(0))) queue.push(() => act(crossing.mount, crossing));
  for (const update of updates.splice(0)) queue.push(update);
  // A handler may scroll or render, and so come back here. What it adds waits its turn.
  if (isRunning) return;
  for (const call of queue) call();
  queue = [];
}
