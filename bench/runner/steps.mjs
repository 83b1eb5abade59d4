import { setTimeout as sleep } from 'node:timers/promises';
import { cpuBetween, withinLimit } from './tab.mjs';

/** @import { Cpu, Tab } from './tab.mjs' */

// The quiet stretch must outlast the delays after which peers measure again: 250 ms in anime.js.
const SLICE = 100;
const QUIET_SLICES = 4;
// An empty frame loop, which some peers never stop, stays below this many ms in a slice.
const BUSY = 8;

export const FRAMES_LIMIT = 2000;
const WARM_UP_FRAMES = 30;
export const WARM_UP_LIMIT = 500;
const IDLE_TIME = 1000;

/**
 * Waits until the page is quiet. Resolves to the CPU clock then, and at the end of the last busy slice.
 * @param {Tab} tab
 * @returns {Promise<{ now: Cpu, lastBusy: Cpu }>}
 */
export async function settle(tab) {
  let now = await tab.cpu();
  let lastBusy = now;
  for (let quiet = 0; quiet < QUIET_SLICES; quiet++) {
    const before = now;
    await tab.wait(SLICE);
    now = await tab.cpu();
    if (now.total - before.total < BUSY) continue;
    lastBusy = now;
    quiet = -1;
  }
  return { now, lastBusy };
}

/**
 * The first render and all the work that follows it, however thinly it is spread.
 * A scene that plays by time never settles, so its first two frames stand for that.
 * @param {Tab} tab
 * @param {import('./plan.mjs').Scene} scene
 * @returns {Promise<Cpu>}
 */
export async function mount(tab, scene) {
  const start = await tab.cpu();
  await withinLimit(tab.call('render').then(() => (scene.driver === 'boxes' ? undefined : settle(tab))));
  return cpuBetween(start, await tab.cpu());
}

/**
 * A step and the work that follows it. The quiet end is left out: an idle loop would outweigh a short step.
 * @param {Tab} tab
 * @param {string} step
 * @returns {Promise<Cpu>}
 */
export async function change(tab, step) {
  const start = await tab.cpu();
  const { lastBusy } = await withinLimit(tab.call(step).then(() => settle(tab)));
  return cpuBetween(start, lastBusy);
}

/** @type {(tab: Tab) => Promise<number>} */
export const warmUp = (tab) => tab.call('frames', WARM_UP_FRAMES, WARM_UP_LIMIT);

/**
 * The mean cost of a frame.
 * @param {Tab} tab
 * @param {number} count
 * @param {number} [limit]
 * @returns {Promise<Cpu>}
 */
export async function frames(tab, count, limit = FRAMES_LIMIT) {
  const start = await tab.cpu();
  const done = await tab.call('frames', count, limit);
  return cpuBetween(start, await tab.cpu(), done);
}

/**
 * CPU ms per second while nothing happens.
 * @param {Tab} tab
 * @returns {Promise<number>}
 */
export async function idle(tab) {
  const { now } = await withinLimit(settle(tab));
  const start = performance.now();
  await sleep(IDLE_TIME);
  return cpuBetween(now, await tab.cpu(), (performance.now() - start) / 1000).total;
}
