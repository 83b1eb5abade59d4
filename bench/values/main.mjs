// What `each`, `spread` and `random` add to the mount of 1,000 matches. Run `npm run build` first.
// Usage: node bench/values/main.mjs [rounds]

import { chromium } from 'playwright';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { cpuBetween, inTab } from '../runner/tab.mjs';
import { viteBuild } from '../runner/vite.mjs';

const ROUNDS = Number(process.argv[2] ?? 7);
const KINDS = ['shared', 'each', 'spread', 'random'];
const CASES = [false, true].flatMap((isTimed) =>
  ['linear', 'easeOutCubic'].map((ease) => ({ isTimed, ease })),
);

/** @type {(numbers: number[]) => number} */
const median = (numbers) => [...numbers].sort((a, b) => a - b)[numbers.length >> 1] ?? NaN;

const [script] = await viteBuild(
  `import { createDriver } from './values/matches'; globalThis.createDriver = createDriver;`,
  { output: { format: 'iife' } },
);
const browser = await chromium.launch(chromiumOptions());

/**
 * The main thread's CPU time in ms, from the render until two frames later, in a renderer of its own.
 * @type {(options: object) => Promise<{ time: number, native: number }>}
 */
const mount = (options) =>
  inTab(
    browser,
    `${script?.code};void (globalThis.driver = createDriver(${JSON.stringify(options)}))`,
    async (tab) => {
      const start = await tab.cpu();
      await tab.call('render');
      const time = cpuBetween(start, await tab.cpu()).total;
      return { time, native: await tab.call('countNative') };
    },
  );

try {
  const rows = [];
  for (const options of CASES) {
    const samples = KINDS.map(() => /** @type {{ time: number, native: number }[]} */ ([]));
    // In turns, so that a slow spell of the machine falls on all alike.
    for (let round = 0; round < ROUNDS; round++)
      for (const [index, values] of KINDS.entries())
        samples[index]?.push(await mount({ ...options, values }));
    const times = samples.map((each) => median(each.map(({ time }) => time)));
    for (const [index, time] of times.entries())
      rows.push({
        driver: options.isTimed ? 'time' : 'scroll',
        ease: options.ease,
        values: KINDS[index],
        'mount, ms': Math.round(time),
        'to shared': Number((time / (times[0] ?? NaN)).toFixed(2)),
        'on the compositor': samples[index]?.[0]?.native,
      });
  }
  console.table(rows);
} finally {
  await browser.close();
}
