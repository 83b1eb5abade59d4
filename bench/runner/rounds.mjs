import { gzipSize, homeOf, pageScript, subjectPath } from './bundle.mjs';
import { firstVisit } from './first-visit.mjs';
import { CHANGES, highestOf, lowestOf, p95Of } from './plan.mjs';
import { takeSample } from './sample.mjs';
import { inTab, Timeout } from './tab.mjs';

/** @import { Sample, Scene, Subject, Value } from './plan.mjs' */
/** @typedef {Record<string, Sample>} SceneResult Medians by subject, each with its lowest and highest sample. */

/**
 * One timeout or failure decides the figure.
 * @param {Value[]} values
 * @returns {Value}
 */
function median(values) {
  const sorted = values.map(Number).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (
    values.find((value) => typeof value === 'string') ??
    (Number(sorted[Math.floor(middle)]) + Number(sorted[Math.ceil(middle)])) / 2
  );
}

/**
 * @param {import('playwright').Browser} browser
 * @param {Scene} scene
 * @param {Subject} subject
 * @param {string[]} figures
 * @returns {Promise<Sample>}
 */
async function attempt(browser, scene, subject, figures) {
  /** @type {Sample} */
  const sample = {};
  try {
    if (scene.isFirstVisit) return await firstVisit(browser, scene, subject);
    if (figures.includes('size'))
      sample.size = await gzipSize(subjectPath(scene, subject), { home: homeOf(subject) });
    if (figures.some((figure) => figure !== 'size'))
      await inTab(browser, await pageScript(scene, subject), (tab) =>
        takeSample(tab, scene, figures, sample),
      );
  } catch (error) {
    if (!(error instanceof Timeout)) console.error(`${subject.id} failed: ${error}`);
    for (const figure of figures) sample[figure] ??= error instanceof Timeout ? 'timeout' : 'failed';
  }
  return sample;
}

/**
 * Takes the figures of the subject `none` off those of the others.
 * @param {SceneResult} result
 * @param {string[]} figures
 * @returns {SceneResult}
 */
function beyondPlainTags({ none = {}, ...others }, figures) {
  /** @type {(value: Value | undefined, plain: Value | undefined) => Value} */
  const beyond = (value = 'failed', plain = 'failed') =>
    typeof value === 'string' ? value : typeof plain === 'string' ? plain : value - plain;
  const rows = Object.entries(others).map(([id, sample]) => [
    id,
    Object.fromEntries(figures.map((figure) => [figure, beyond(sample[figure], none[figure])])),
  ]);
  return { ...Object.fromEntries(rows), none };
}

/**
 * Gives each subject one turn in each round. A figure that timed out or failed is not tried again.
 * @param {import('playwright').Browser} browser
 * @param {Scene} scene
 * @returns {Promise<SceneResult>}
 */
export async function runScene(browser, scene) {
  const turns = scene.subjects.map((subject) => ({ subject, samples: /** @type {Sample[]} */ ([]) }));
  for (let round = 1; round <= scene.rounds; round++) {
    for (const { subject, samples } of round % 2 ? turns : [...turns].reverse()) {
      const figures = scene.figures.filter(
        (figure) =>
          (round === 1 ||
            !(figure === 'size' || scene.once.includes(figure) || scene.once.includes(subject.id))) &&
          !samples.some((sample) => typeof sample[figure] === 'string'),
      );
      if (!figures.length) continue;
      const start = performance.now();
      samples.push(await attempt(browser, scene, subject, figures));
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      console.error(`${scene.id}, round ${round} of ${scene.rounds}: ${subject.id} took ${seconds} s`);
    }
  }
  const result = Object.fromEntries(
    turns.map(({ subject, samples }) => [
      subject.id,
      Object.fromEntries(
        scene.figures
          .flatMap((figure) => (CHANGES.includes(figure) ? [figure, p95Of(figure)] : figure))
          .flatMap((figure) => {
            const values = samples.flatMap((sample) => sample[figure] ?? []);
            return [
              [figure, median(values)],
              [lowestOf(figure), Math.min(...values.map(Number))],
              [highestOf(figure), Math.max(...values.map(Number))],
            ];
          }),
      ),
    ]),
  );
  return scene.isFirstVisit ? beyondPlainTags(result, scene.figures) : result;
}
