import { withinLimit } from './tab.mjs';

/** @import { Tab } from './tab.mjs' */
/**
 * @typedef {object} TraceEvent
 * @property {string} name
 * @property {number} pid
 * @property {number} tid
 * @property {number} [tts] The thread's CPU clock at its start, in microseconds.
 * @property {number} [tdur] CPU microseconds.
 */

const MARK = 'bench-mark';
const MARKS = 'blink.user_timing';
const STAGES = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];

/** The trace's events for each stage of a frame. Any other event belongs to the stage around it. */
const STAGE_OF = new Map([
  ['FunctionCall', 'script'],
  ['RunMicrotasks', 'script'],
  ['UpdateLayoutTree', 'style'],
  ['Layout', 'layout'],
  ['PrePaint', 'pre-paint'],
  ['Paint', 'paint'],
  ['Layerize', 'layerize'],
  ['Commit', 'commit'],
  ['RunTask', 'other'],
]);

/**
 * The events of the page's main thread during `work`, in order. The page's marks tell which thread that is.
 * @param {Tab} tab
 * @param {string[]} categories
 * @param {() => Promise<unknown>} work
 * @returns {Promise<TraceEvent[]>}
 */
async function trace({ cdp }, categories, work) {
  /** @type {TraceEvent[]} */
  const events = [];
  /** @type {(data: { value: any[] }) => void} */
  const collect = ({ value }) => value.forEach((event) => events.push(event));
  cdp.on('Tracing.dataCollected', collect);
  await cdp.send('Tracing.start', {
    traceConfig: { includedCategories: [MARKS, ...categories], excludedCategories: ['*'] },
  });
  try {
    await work();
  } finally {
    const complete = new Promise((resolve) => cdp.once('Tracing.tracingComplete', resolve));
    await withinLimit(cdp.send('Tracing.end').then(() => complete));
    cdp.off('Tracing.dataCollected', collect);
  }
  const mark = events.find(({ name }) => name === MARK);
  if (mark?.tts === undefined) throw new Error("The trace has no mark with the thread's CPU time.");
  return events
    .filter(({ pid, tid, tts }) => pid === mark.pid && tid === mark.tid && tts !== undefined)
    .sort((a, b) => Number(a.tts) - Number(b.tts) || Number(b.tdur) - Number(a.tdur));
}

/**
 * The main thread's CPU ms from each of the page's marks to the next. Nothing else is traced, so it costs little.
 * @param {Tab} tab
 * @param {() => Promise<unknown>} work
 * @returns {Promise<number[]>}
 */
export async function timesBetweenMarks(tab, work) {
  const clock = (await trace(tab, [], work))
    .filter(({ name }) => name === MARK)
    .map(({ tts }) => Number(tts) / 1000);
  return clock.slice(1).map((time, index) => time - Number(clock[index]));
}

/**
 * The main thread's CPU ms in each stage. Unlike Chromium's own count, `script` includes promise callbacks.
 * @param {Tab} tab
 * @param {() => Promise<unknown>} work
 * @returns {Promise<Record<string, number>>}
 */
export async function timesByStage(tab, work) {
  const events = await trace(tab, STAGES, () => tab.call('mark').then(work));
  const times = Object.fromEntries([...STAGE_OF.values()].map((stage) => [stage, 0]));
  /** @type {{ stage: string, end: number }[]} */
  let open = [];
  for (const { name, tts = 0, tdur } of events) {
    const stage = STAGE_OF.get(name);
    if (!stage || !tdur) continue;
    open = open.filter(({ end }) => end > tts);
    const outer = open.at(-1)?.stage;
    if (outer) times[outer] = Number(times[outer]) - tdur / 1000;
    times[stage] = Number(times[stage]) + tdur / 1000;
    open.push({ stage, end: tts + tdur });
  }
  return times;
}

/**
 * How many functions V8 compiles on the main thread during `work`, which it does at each one's first call.
 * @param {Tab} tab
 * @param {() => Promise<unknown>} work
 * @returns {Promise<number>}
 */
export async function countCompiled(tab, work) {
  const marked = () => tab.evaluate(`void performance.mark('${MARK}')`).then(work);
  const events = await trace(tab, ['disabled-by-default-v8.compile'], marked);
  return events.filter(({ name }) => name === 'V8.CompileCode').length;
}
