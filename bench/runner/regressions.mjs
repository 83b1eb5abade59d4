import { FIGURES, highestOf, lowestOf } from './plan.mjs';

/** @import { Scene } from './plan.mjs' */
/** @import { Results } from './targets.mjs' */
/** @typedef {{ name: string, ratio: number, isWorse: boolean }} Comparison */

/** Medians of equal code differ by up to this factor. */
const NOISE = 1.15;

/** Costs that are measured in every round. Features add size, which has alarms of its own. */
const isCompared = (/** @type {Scene} */ { once, rounds }, /** @type {string} */ figure) =>
  rounds > 1 && !once.includes(figure) && !['size', 'blocked', 'pictures', 'wrong'].includes(figure);

/**
 * Each of our figures against the release's. One is worse if its median is beyond the noise, and its best sample is
 * also behind the release's worst.
 * @param {Scene[]} scenes
 * @param {Results} results
 * @returns {Comparison[]}
 */
export function againstRelease(scenes, results) {
  return scenes.flatMap((scene) =>
    scene.subjects.flatMap(({ id, releaseOf }) => {
      const [before, now] = [id, releaseOf].map((subject) => results.scenes[scene.id]?.[subject ?? '']);
      if (!before || !now) return [];
      return scene.figures
        .filter((figure) => isCompared(scene, figure))
        .map((figure) => {
          const ratio = Number(now[figure]) / Number(before[figure]);
          const isApart = Number(now[lowestOf(figure)]) > Number(before[highestOf(figure)]);
          const name = `${scene.id}, ${releaseOf}: ${FIGURES[figure]}`;
          return { name, ratio, isWorse: ratio > NOISE && isApart };
        })
        .filter(({ ratio }) => !Number.isNaN(ratio));
    }),
  );
}
