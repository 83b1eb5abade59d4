// Whatever a timeline ends by showing has to be readable on the way from the top of its page to the end.
// VITE_FIRST_SEED, VITE_SEEDS, VITE_ONLY and VITE_SUBJECT choose the seeds, as in the history test.
import { render } from '@testing-library/react';
import fc from 'fast-check';
import * as main from 'spark-scroll-react';
import * as css from 'spark-scroll-react/css';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { byId, frames } from '../../support/frames.js';
import { listenTo } from '../../support/scroll.js';
import { chosenRuns } from '../history/seeds.js';
import { scenario as anyScenario, SCREENS, type Scenario } from './cases.js';
import { Page } from './page.js';
import { readToEnd } from './read.js';

const SUBJECTS: Record<string, object> = {
  compositor: main,
  css,
  gsap: { ...main, SparkScroll: createGsapSpark().SparkScroll },
};

// `/css` fetches the engine when it first needs it, which under a development server takes longer than a visitor waits.
beforeAll(() => import('../../../src/css/engine/engine.js').then(() => {}), 60_000);
afterAll(() => page.viewport(1000, 800));

async function unreadOn(scenario: Scenario, parts: object) {
  await page.viewport(...(SCREENS[scenario.screen] as [number, number]));
  const { rerender } = render(<Page scenario={scenario} parts={parts} isChanged={false} />);
  await frames(4);
  const scroller = scenario.inPanel ? byId('page') : document.documentElement;
  const reads = [];
  if (scenario.isReadBefore && scenario.change !== 'none') reads.push(await readToEnd(scroller));
  if (scenario.change === 'toPhone') await page.viewport(...SCREENS.phone);
  rerender(<Page scenario={scenario} parts={parts} isChanged />);
  await frames(4);
  reads.push(await readToEnd(scroller));
  expect(reads.at(-1)!.count).toBeGreaterThanOrEqual(scenario.blocks.length);
  return reads.flatMap(({ unread }, pass) =>
    unread.map((each) => `${each.textContent}, in pass ${pass + 1}`),
  );
}

test.each(chosenRuns(import.meta.env, Object.keys(SUBJECTS), 3))(
  'seed %i on %s loses no content',
  async (seed, name) => {
    const errors = listenTo('error');
    for (const method of ['warn', 'info'] as const) vi.spyOn(console, method).mockImplementation(() => {});
    const [scenario] = fc.sample(anyScenario, { seed, numRuns: 1, unbiased: true });
    const unread = await unreadOn(scenario!, SUBJECTS[name]!);
    expect([...errors(), ...unread.slice(0, 5)], JSON.stringify(scenario)).toEqual([]);
  },
  120_000,
);
