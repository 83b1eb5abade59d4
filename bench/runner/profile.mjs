import { pageScript } from './bundle.mjs';
import { addBatches, catchUp } from './changing.mjs';
import { CHANGES, FIGURES } from './plan.mjs';
import { change, mount, warmUp } from './steps.mjs';
import { inTab } from './tab.mjs';
import { timesByStage } from './trace.mjs';

/** @import { Scene, Subject } from './plan.mjs' */
/** @import { Tab } from './tab.mjs' */

const TOP = 20;
const FRAMES = 120;
const FRAMES_LIMIT = 5000;
const SAMPLING_MICROSECONDS = 200;

/**
 * The source file of each line of an unminified bundle, from the comment that Vite puts before each.
 * @param {string} script
 * @returns {string[]}
 */
function filesByLine(script) {
  let file = '';
  return script
    .split('\n')
    .map((line) => (file = /^\s*\/\/(?:#region)? (\S+\.\w+)$/.exec(line)?.[1] ?? file));
}

/**
 * Lists the functions with the most self time during `work`.
 * @param {Tab} tab
 * @param {string[]} files
 * @param {() => Promise<unknown>} work
 * @returns {Promise<string>}
 */
async function hottest({ cdp }, files, work) {
  await cdp.send('Profiler.enable');
  await cdp.send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
  await cdp.send('Profiler.start');
  await work();
  const { nodes, samples = [], timeDeltas = [] } = (await cdp.send('Profiler.stop')).profile;
  const names = new Map(
    nodes.map(({ id, callFrame: { functionName, lineNumber } }) => [
      id,
      `${functionName || `(anonymous, bundle line ${lineNumber + 1})`}  ${files[lineNumber] ?? ''}`.trim(),
    ]),
  );
  /** @type {Map<string | undefined, number>} */
  const times = new Map();
  samples.forEach((id, index) => {
    const name = names.get(id);
    if (name !== '(idle)') times.set(name, (times.get(name) ?? 0) + (timeDeltas[index] ?? 0) / 1000);
  });
  return [...times]
    .sort((a, b) => b[1] - a[1])
    .slice(0, TOP)
    .map(([name, ms]) => `${ms.toFixed(1).padStart(9)} ms  ${name}`)
    .join('\n');
}

/**
 * The CPU ms of each stage, for one of the things that `work` counts.
 * @param {Tab} tab
 * @param {() => Promise<number>} work
 * @returns {Promise<string>}
 */
async function split(tab, work) {
  let count = 1;
  const times = await timesByStage(tab, async () => (count = await work()));
  return Object.entries(times)
    .map(([stage, ms]) => `${stage} ${(ms / count).toFixed(2)}`)
    .join(', ');
}

/** @type {(tab: Tab) => Promise<number>} */
async function layerCount({ cdp, call }) {
  let count = 0;
  cdp.on('LayerTree.layerTreeDidChange', ({ layers }) => (count = layers?.length ?? count));
  await cdp.send('LayerTree.enable');
  await call('frames', 3, FRAMES_LIMIT);
  return count;
}

/**
 * What there is to profile after the mount, by name. Each resolves to how many frames or batches it ran.
 * @param {Tab} tab
 * @param {Scene} scene
 * @returns {[string, () => Promise<number>][]}
 */
function workIn(tab, { figures }) {
  if (figures.includes('adding')) return [['Adding 20 cards', () => addBatches(tab)]];
  if (figures.includes('reveals')) return [['All reveals', () => change(tab, 'revealAll').then(() => 1)]];
  if (figures.join() === 'remeasure') return [['Re-measure', () => change(tab, 'shiftLayout').then(() => 1)]];
  const changes = CHANGES.filter((name) => figures.includes(name));
  if (!changes.length) return [['One frame', () => tab.call('frames', FRAMES, FRAMES_LIMIT)]];
  return changes.map((name) => [
    `One frame (${FIGURES[name]})`,
    () => tab.call('changingFrames', name, FRAMES, FRAMES_LIMIT),
  ]);
}

/**
 * Prints where a subject's time goes. The split comes from a page of its own, because sampling costs time.
 * @param {import('playwright').Browser} browser
 * @param {Scene} scene
 * @param {Subject} subject
 * @returns {Promise<void>}
 */
export async function profile(browser, scene, subject) {
  const script = await pageScript(scene, subject, false);
  const files = filesByLine(script);

  /** @type {(describe: typeof split) => Promise<{ parts: Map<string, string>, layers: number }>} */
  const pass = (describe) =>
    inTab(browser, script, async (tab) => {
      const parts = new Map([['Mount', await describe(tab, () => mount(tab, scene).then(() => 1))]]);
      if (scene.driver !== 'boxes') await tab.call('goToStart');
      if (scene.driver !== 'reveals') await warmUp(tab);
      for (const [name, work] of workIn(tab, scene)) parts.set(name, await describe(tab, work));
      if (scene.driver === 'cards') await catchUp(tab);
      await tab.call('check');
      return { parts, layers: scene.driver === 'reveals' ? NaN : await layerCount(tab) };
    });

  const splits = await pass(split);
  const lists = await pass((tab, work) => hottest(tab, files, work));
  console.log(`\n${subject.label}, ${scene.label}${splits.layers ? `: ${splits.layers} layers` : ''}`);
  for (const [name, times] of splits.parts)
    console.log(
      `\n${name}, CPU ms: ${times}\nSelf time in all, by the wall clock:\n${lists.parts.get(name)}`,
    );
}
