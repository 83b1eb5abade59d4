import { TIME_LIMIT, VIEWPORT } from './plan.mjs';

/**
 * @typedef {{ total: number, script: number, style: number, layout: number, layouts: number }} Cpu Main-thread CPU time in ms, and a count of layouts.
 *
 * @typedef {object} Tab
 * @property {import('playwright').CDPSession} cdp
 * @property {(expression: string) => Promise<any>} evaluate
 * @property {(step: string, ...args: unknown[]) => Promise<any>} call Runs a step of the page's driver.
 * @property {(ms: number) => Promise<unknown>} wait Waits on a timer of the page, so also for a busy thread.
 * @property {() => Promise<Cpu>} cpu
 * @property {() => Promise<number>} heap Bytes of JavaScript heap after a garbage collection.
 */

export class Timeout extends Error {}

/**
 * @template T
 * @param {Promise<T>} work
 * @returns {Promise<T>}
 */
export function withinLimit(work) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Timeout(`Over ${TIME_LIMIT / 1000} s`)), TIME_LIMIT).unref();
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** @type {(from: Cpu, to: Cpu, divisor?: number) => Cpu} */
export const cpuBetween = (from, to, divisor = 1) => ({
  total: (to.total - from.total) / divisor,
  script: (to.script - from.script) / divisor,
  style: (to.style - from.style) / divisor,
  layout: (to.layout - from.layout) / divisor,
  layouts: (to.layouts - from.layouts) / divisor,
});

/**
 * Runs a script, or opens an address, in a renderer of its own, so that no heap or compiled code is shared between samples.
 * @template T
 * @param {import('playwright').Browser} browser
 * @param {string | { url: string }} start
 * @param {(tab: Tab) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function inTab(browser, start, work) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  /** @type {string[]} */
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  try {
    const cdp = await page.context().newCDPSession(page);

    /** @type {(expression: string) => Promise<any>} */
    const evaluate = async (expression) => {
      const { result, exceptionDetails } = await withinLimit(
        cdp.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true }),
      );
      if (errors.length) throw new Error(`The page reported: ${errors[0]}`);
      if (exceptionDetails) throw new Error(result.description?.split('\n')[0] ?? exceptionDetails.text);
      return result.value;
    };

    await (typeof start === 'string'
      ? page.setContent('<!doctype html><body></body>')
      : page.goto(start.url));
    await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    if (typeof start === 'string') await evaluate(start);
    return await work({
      cdp,
      evaluate,
      call: (step, ...args) => evaluate(`driver.${step}(...${JSON.stringify(args)})`),
      wait: (ms) => evaluate(`new Promise((resolve) => setTimeout(resolve, ${ms}))`),
      async cpu() {
        const { metrics } = await cdp.send('Performance.getMetrics');
        /** @type {(name: string) => number} */
        const read = (name) => {
          const metric = metrics.find((candidate) => candidate.name === name);
          if (!metric) throw new Error(`This browser has no ${name} metric.`);
          return metric.value;
        };
        /** @type {(name: string) => number} */
        const ms = (name) => read(name) * 1000;
        return {
          total: ms('TaskDuration') - ms('DevToolsCommandDuration'),
          script: ms('ScriptDuration'),
          style: ms('RecalcStyleDuration'),
          layout: ms('LayoutDuration'),
          layouts: read('LayoutCount'),
        };
      },
      async heap() {
        await cdp.send('HeapProfiler.collectGarbage');
        return (await cdp.send('Runtime.getHeapUsage')).usedSize;
      },
    });
  } finally {
    await page.context().close();
  }
}
