import type { SparkUpdate } from '../../timeline/options.js';
import type { Mount } from '../binding/mount.js';
import { guard } from '../binding/report.js';
import type { Disposables } from '../disposables.js';
import type { Frame } from '../loop/frame.js';
import { inScrollOrder } from '../progress/crossings.js';

/** Scrolling has come to rest when no frame has moved it for this many ms. */
const REST = 100;

/** Runs users' code, unless an earlier handler has removed the element. */
function call(mount: Mount, name: string, run: () => unknown): void {
  if (!mount.isGone) guard(mount, name, run);
}

function callOnUpdate(mount: Mount, update: SparkUpdate): void {
  const { description, config } = mount.item;
  call(mount, 'onUpdate', () =>
    ((description.spark?.onUpdate ?? config.defaults?.onUpdate) || undefined)?.(update),
  );
}

/**
 * Returns the function that runs users' code for a frame, once all its styles are written: actions in the order that
 * scrolling met them, and then ratio callbacks.
 */
export function createDispatcher(disposables: Disposables): (frame: Frame) => void {
  /** The calls that are running, or waiting to. */
  let queue: (() => void)[] = [];
  /** The last update of each mount whose `onUpdate` has yet to hear a velocity of 0. */
  const moving = new Map<Mount, SparkUpdate>();

  function callInTurn(calls: (() => void)[]): void {
    const isCalling = queue.length > 0;
    for (const each of calls) queue.push(each);
    // A handler may scroll or render, and so come back here. What it adds waits its turn.
    if (isCalling) return;
    for (const each of queue) each();
    queue = [];
  }

  function dispatchRest(): void {
    const resting = [...moving].filter(([mount]) => mount.placement);
    moving.clear();
    callInTurn(
      resting.map(
        ([mount, update]) =>
          () =>
            callOnUpdate(mount, { ...update, velocity: 0 }),
      ),
    );
  }

  return ({ actions, updates }) => {
    for (const mount of moving.keys()) if (mount.isGone) moving.delete(mount);
    if (!actions.length && !updates.length) return;
    const calls = inScrollOrder(actions).map(({ run }) => run);
    for (const { mount, update } of updates) {
      calls.push(() =>
        call(mount, 'callback', () => (mount.item.description.callback || undefined)?.(update.ratio)),
      );
      if (!mount.plan.options.onUpdate) continue;
      calls.push(() => callOnUpdate(mount, update));
      if (update.velocity) moving.set(mount, update);
      else moving.delete(mount);
    }
    if (updates.length) disposables.stop(dispatchRest);
    if (moving.size) disposables.later(dispatchRest, REST);
    callInTurn(calls);
  };
}
