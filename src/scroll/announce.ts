import { actionNames } from '../timeline/parse.js';
import type { CrossedKeyframe, Handler, WrittenTimeline } from '../timeline/types.js';
import { setClasses } from './draw/classes.js';
import { isMounted, type Mount } from './mounts.js';
import { inScrollOrder, takeCrossings, takeRatio, type Crossing } from './progress/crossings.js';
import type { Keys } from './progress/keys.js';
import type { SparkUpdate } from '../timeline/options.js';
import { guard } from './report.js';
import { runLater, stopRunning } from './running.js';

// Users' code runs from here, once every style of the frame is written.

/** Scrolling has come to rest when no frame has moved it for this many ms. */
const REST = 100;

let crossings: (Crossing & { mount: Mount })[] = [];
let updates: (() => void)[] = [];
const queue: (() => void)[] = [];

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

function noteUpdate(mount: Mount, update: SparkUpdate): void {
  const { item } = mount;
  if (update.velocity) moving.set(mount, update);
  else moving.delete(mount);
  updates.push(() => {
    const onUpdate = item.props.spark?.onUpdate ?? item.config.defaults?.onUpdate;
    if (isMounted(mount) && onUpdate) guard(mount, 'onUpdate', () => onUpdate(update));
  });
}

/** Notes the keys that a mount's position has crossed, and a change in its ratio, for `announce`. */
export function noteProgress(mount: Mount, keys: Keys): void {
  const { item, plan } = mount;
  const { progress } = item;
  takeCrossings(progress, keys, plan.frames)?.forEach((crossing) => crossings.push({ ...crossing, mount }));

  const direction = takeRatio(progress, keys) as SparkUpdate['direction'] | 0;
  if (!direction) return;
  const { ratio, position, velocity } = progress;
  if (item.props.callback) {
    updates.push(() =>
      guard(mount, 'callback', () => !isMounted(mount) || (item.props.callback || undefined)?.(ratio)),
    );
  }
  if (plan.options.onUpdate) noteUpdate(mount, { ratio, position, direction, velocity });
}

function announceRest(): void {
  moving.forEach((update, mount) => noteUpdate(mount, { ...update, velocity: 0 }));
  announce();
}

/** Fires what has been noted: actions in the order that scrolling met them, then ratio callbacks. */
export function announce(): void {
  if (!crossings.length && !updates.length) return;
  stopRunning(announceRest);
  if (moving.size) runLater(announceRest, REST);

  const isRunning = queue.length > 0;
  for (const crossing of inScrollOrder(crossings)) queue.push(() => act(crossing.mount, crossing));
  for (const update of updates) queue.push(update);
  crossings = [];
  updates = [];
  // A handler may scroll or render, and so come back here. What it adds waits its turn.
  if (isRunning) return;
  for (const call of queue) call();
  queue.length = 0;
}
