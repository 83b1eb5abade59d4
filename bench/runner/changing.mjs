import { CHANGES } from './plan.mjs';
import { FRAMES_LIMIT, settle, WARM_UP_LIMIT } from './steps.mjs';
import { cpuBetween, withinLimit } from './tab.mjs';
import { timesBetweenMarks, timesByStage } from './trace.mjs';

/** @import { Tab } from './tab.mjs' */

const WARM_UP_FRAMES = 20;
const CHECKED_FRAMES = 40;
const WARM_UP_BATCHES = 3;
const BATCHES = 10;

/**
 * Gives a subject that measures late, or on scroll events only, what it needs to be right again.
 * @param {Tab} tab
 * @returns {Promise<void>}
 */
export async function catchUp(tab) {
  await withinLimit(settle(tab));
  await tab.call('nudge');
}

/**
 * The main thread's CPU ms in a frame of scrolling while the page changes.
 * @param {Tab} tab
 * @param {string} change
 * @param {number} count
 * @returns {Promise<{ mean: number, p95: number }>}
 */
export async function changingFrames(tab, change, count) {
  await tab.call('changingFrames', change, WARM_UP_FRAMES, WARM_UP_LIMIT);
  const times = await timesBetweenMarks(tab, () => tab.call('changingFrames', change, count, FRAMES_LIMIT));
  await catchUp(tab);
  times.sort((a, b) => a - b);
  return {
    mean: times.reduce((sum, time) => sum + time) / times.length,
    p95: Number(times[Math.ceil(times.length * 0.95) - 1]),
  };
}

/**
 * How many layouts a frame of scrolling takes while another script animates.
 * @param {Tab} tab
 * @returns {Promise<number>}
 */
export async function layoutsPerFrame(tab) {
  const start = await tab.cpu();
  const done = await tab.call('changingFrames', 'other', CHECKED_FRAMES, FRAMES_LIMIT);
  return cpuBetween(start, await tab.cpu(), done).layouts;
}

/**
 * The percentage of frames, over all kinds of change, that end with a wrong card in view. Nothing is timed.
 * @param {Tab} tab
 * @returns {Promise<number>}
 */
export async function wrongFrames(tab) {
  let share = 0;
  for (const change of CHANGES) {
    /** @type {(string | null)[]} */
    const frames = await tab.call('checkedFrames', change, CHECKED_FRAMES, 2 * FRAMES_LIMIT);
    const faults = frames.filter(Boolean);
    share += faults.length / frames.length / CHANGES.length;
    if (!faults.length) continue;
    const first = `frame ${frames.findIndex(Boolean)}: ${faults[0]}`;
    console.error(
      `  ${change}: ${faults.length} of ${frames.length} frames are wrong. The first is ${first}`,
    );
    await catchUp(tab);
  }
  return 100 * share;
}

/**
 * Adds cards in batches, and waits for any work that a subject has put off. Resolves to the number of batches.
 * @param {Tab} tab
 * @param {number} [count]
 * @returns {Promise<number>}
 */
export async function addBatches(tab, count = BATCHES) {
  for (let batch = 0; batch < count; batch++) await tab.call('addCards');
  await withinLimit(settle(tab));
  return count;
}

/**
 * The script, React's included, in CPU ms, of adding one batch of cards to a page at rest.
 * @param {Tab} tab
 * @returns {Promise<number>}
 */
export async function addingScript(tab) {
  await addBatches(tab, WARM_UP_BATCHES);
  const { script } = await timesByStage(tab, () => addBatches(tab));
  return Number(script) / BATCHES;
}
