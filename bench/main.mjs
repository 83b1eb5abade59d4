import { chromium } from 'playwright';
import { chromiumOptions } from '../scripts/chromium.mjs';
import { gzipSize } from './runner/bundle.mjs';
import { readOptions } from './runner/options.mjs';
import { profile } from './runner/profile.mjs';
import { report, writeReport } from './runner/report.mjs';
import { runScene } from './runner/rounds.mjs';

/** @import { Scene } from './runner/plan.mjs' */
/** @import { Results } from './runner/targets.mjs' */

/**
 * @param {import('playwright').Browser} browser
 * @param {Scene[]} scenes
 * @returns {Promise<Results>}
 */
async function measure(browser, scenes) {
  /** @type {Results} */
  const results = { scenes: {}, entrySizes: {} };
  for (const scene of scenes) {
    const result = (results.scenes[scene.id] = await runScene(browser, scene));
    // A subject's size is what its page uses. The budget is for all that the entry exports.
    const entry = scene.driver === 'boxes' ? 'spark-scroll-react/play' : 'spark-scroll-react';
    if (typeof result.spark?.size === 'number') results.entrySizes[entry] = await gzipSize(entry);
  }
  return results;
}

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
async function main(args) {
  const options = readOptions(args);
  const browser = await chromium.launch(chromiumOptions());
  try {
    if (options.profile) {
      for (const scene of options.scenes)
        for (const subject of scene.subjects) await profile(browser, scene, subject);
      return;
    }
    const results = await measure(browser, options.scenes);
    const markdown = await report(options.scenes, results, { args, browserVersion: browser.version() });
    console.log(`\n${markdown}\nThe run took ${Math.round(process.uptime())} s.`);
    const values = Object.values(results.scenes).flatMap(Object.values).flatMap(Object.values);
    if (values.includes('failed'))
      throw new Error(`A subject failed; see above.${options.write ? ' Nothing was written.' : ''}`);
    if (options.write) writeReport(markdown);
  } finally {
    await browser.close();
  }
}

await main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
