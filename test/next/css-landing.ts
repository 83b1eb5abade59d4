import { join } from 'node:path';
import { expect } from 'vitest';

export const site = join(import.meta.dirname, 'css-site');

/** Runs an expression in a page, in any browser. */
export type Evaluate = (expression: string) => Promise<any>;

/** An expression for what the landing page shows. The bar's scale is given as the scroll position that it stands for. */
export const READ = `(() => {
  const style = (id) => getComputedStyle(document.getElementById(id));
  const matrix = (id) => new DOMMatrix(style(id).transform);
  const round = (value, step) => +(Math.round(value / step) * step).toFixed(2) + 0;
  const { scrollHeight, clientHeight } = document.documentElement;
  return {
    bar: round(matrix('progress').a * (scrollHeight - clientHeight), 1),
    hero: [round(style('hero').opacity, 0.01), round(matrix('hero').f, 1)],
    moon: round(matrix('moon').f, 1),
    first: [round(style('first').opacity, 0.01), round(matrix('first').e, 1)],
    second: [round(style('second').opacity, 0.01), round(matrix('second').a, 0.005)],
    scene: round(document.querySelector('.scene').getBoundingClientRect().top, 1),
  };
})()`;

/** The landing page by scroll position, once the hero has come in. */
export const PICTURES = {
  0: { bar: 0, hero: [1, 0], moon: 0, first: [1, 0], second: [0, 0.5], scene: 2000 },
  1250: { bar: 1250, hero: [1, 0], moon: 200, first: [1, 0], second: [0, 0.5], scene: 750 },
  2250: { bar: 2250, hero: [1, 0], moon: 800, first: [0.5, -100], second: [0, 0.5], scene: 0 },
  2800: { bar: 2800, hero: [1, 0], moon: 800, first: [0, -200], second: [0.6, 0.92], scene: 0 },
  3200: { bar: 3200, hero: [1, 0], moon: 800, first: [0, -200], second: [1, 1], scene: -200 },
};

export const SLOWLY = { timeout: 60_000 };

export async function expectLandingAt(evaluate: Evaluate, position: number) {
  await expect.poll(() => evaluate(`!!document.querySelector('footer')`), SLOWLY).toBe(true);
  await expect
    .poll(() => evaluate(`(scrollTo(0, ${position}), ${READ})`), SLOWLY)
    .toEqual(PICTURES[position]);
}

export async function expectLanding(evaluate: Evaluate) {
  for (const position of Object.keys(PICTURES)) await expectLandingAt(evaluate, Number(position));
}

/** Waits until script has checked the elements: it marks this one once it has read its style. */
export const untilChecked = (evaluate: Evaluate) =>
  expect.poll(() => evaluate(`!!document.querySelector('#hero[data-spark-checked]')`), SLOWLY).toBe(true);

export const drawnByEngine = (evaluate: Evaluate) =>
  evaluate(`[...document.querySelectorAll('[data-spark-off]')].map(({ id }) => id)`);
