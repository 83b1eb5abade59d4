import { pageScript } from './bundle.mjs';
import { frames, mount, warmUp } from './steps.mjs';
import { inTab } from './tab.mjs';

/** @import { Scene, Subject } from './plan.mjs' */
/** @import { Cpu, Tab } from './tab.mjs' */

const TOP = 20;
const FRAMES = 240;
const FRAMES_LIMIT = 5000;
const SAMPLING_MICROSECONDS = 200;

/**
 * The source file of each line of an unminified bundle, from the comment that esbuild puts before each.
 * @param {string} script
 * @returns {string[]}
 */
function filesByLine(script) {
  let file = '';
  return script.split('\n').map((line) => (file = /^ {2}\/\/ (\S+\.\w+)$/.exec(line)?.[1] ?? file));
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

/** @type {(cpu: Cpu) => string} */
const split = ({ total, script, style, layout }) =>
  Object.entries({ total, script, style, layout, other: total - script - style - layout })
    .map(([name, ms]) => `${name} ${ms.toFixed(2)}`)
    .join(', ');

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

  /** @type {(describe: (tab: Tab, work: () => Promise<Cpu>) => Promise<string>) => Promise<string[]>} */
  const pass = (describe) =>
    inTab(browser, script, async (tab) => {
      const mounting = await describe(tab, () => mount(tab, scene));
      if (scene.driver === 'cards') await tab.call('goToStart');
      await warmUp(tab);
      const moving = await describe(tab, () => frames(tab, FRAMES, FRAMES_LIMIT));
      await tab.call('check');
      return [mounting, moving];
    });

  const splits = await pass(async (_, work) => split(await work()));
  const lists = await pass((tab, work) => hottest(tab, files, work));
  console.log(`\n${subject.label}, ${scene.label}`);
  console.log(`\nMount, CPU ms: ${splits[0]}\nSelf time, by the wall clock:\n${lists[0]}`);
  console.log(`\nOne frame, CPU ms: ${splits[1]}\nSelf time over up to ${FRAMES} frames:\n${lists[1]}`);
}
