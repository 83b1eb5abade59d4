import { chromium } from 'playwright';
import { chromiumOptions } from '../scripts/chromium.mjs';
import { entrySizes } from './runner/bundle.mjs';
import { readOptions } from './runner/options.mjs';
import { profile } from './runner/profile.mjs';
import { buildRelease } from './runner/release.mjs';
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
  const results = { scenes: {}, entrySizes: await entrySizes() };
  for (const scene of scenes) results.scenes[scene.id] = await runScene(browser, scene);
  return results;
}

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
async function main(args) {
  const options = readOptions(args);
  const needsRelease = options.scenes.some(({ subjects }) => subjects.some(({ releaseOf }) => releaseOf));
  if (needsRelease && !buildRelease())
    for (const scene of options.scenes) scene.subjects = scene.subjects.filter(({ releaseOf }) => !releaseOf);
  const browser = await chromium.launch(chromiumOptions());
  try {
    if (options.profile) {
      for (const scene of options.scenes)
        for (const subject of scene.subjects) await profile(browser, scene, subject);
      return;
    }
    const results = await measure(browser, options.scenes);
    const { whole, manual } = await report(options.scenes, results, {
      args,
      browserVersion: browser.version(),
    });
    console.log(`\n${whole}\nThe run took ${Math.round(process.uptime())} s.`);
    const values = Object.values(results.scenes).flatMap(Object.values).flatMap(Object.values);
    if (options.write) writeReport(manual);
    if (values.includes('failed')) throw new Error('A subject failed; see above.');
  } finally {
    await browser.close();
  }
}

await main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
