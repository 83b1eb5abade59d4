import { describe, expect, test } from 'vitest';
import { entries } from '../../scripts/entries.mjs';
import { bundle } from './support/bundle.js';

const MAIN = 'spark-scroll-react';
const everything = (entry: string, mode?: string) => bundle(`export * from '${entry}';`, mode);

/** Bytes, with every export in use: minified for production, gzipped, and without the peers. */
const BUDGETS = {
  'spark-scroll-react': 12_000,
  'spark-scroll-react/gsap': 17_800,
  'spark-scroll-react/rekapi': 16_500,
  'spark-scroll-react/anime': 16_500,
  'spark-scroll-react/track': 2_900,
  'spark-scroll-react/track/tracking-formulas': 400,
  'spark-scroll-react/enhancer': 4_000,
  'spark-scroll-react/play': 8_000,
  'spark-scroll-react/effects': 1_000,
};

/**
 * These entries miss their budgets (see docs/performance.md), so those two tests are expected failures.
 * They may not grow past these sizes. Take an entry off the list once it fits.
 */
const OVER_BUDGET = { 'spark-scroll-react': 17_400, 'spark-scroll-react/play': 9_850 };

describe.each(Object.keys(entries))('%s', (entry) => {
  test('is within its budget', { fails: entry in OVER_BUDGET }, async () => {
    const { gzipped } = await everything(entry);
    console.log(`${entry}: ${gzipped} of ${BUDGETS[entry]} bytes`);
    expect(gzipped).toBeLessThanOrEqual(BUDGETS[entry]);
  });

  if (entry in OVER_BUDGET) {
    test('gets no further over it', async () => {
      expect((await everything(entry)).gzipped).toBeLessThanOrEqual(OVER_BUDGET[entry]);
    });
  }

  test('bundles no code but ours', async () => {
    expect((await everything(entry)).modules.filter((file) => !file.startsWith('dist/esm/'))).toEqual([]);
  });

  test('costs nothing when it is imported and not used', async () => {
    expect((await bundle(`import * as unused from '${entry}';`)).code).toBe('');
  });
});

test('track, enhancer, play, effects and the other animators add nothing to the main entry', async () => {
  const { modules, peers } = await everything(MAIN);
  expect(modules).toContain('dist/esm/src/keyframes/track.js');
  const foreign = /\/src\/(track|enhancer|play|effects)\/|\/animators\/(?!builtin|shared)/;
  expect(modules.filter((file) => foreign.test(file))).toEqual([]);
  expect(peers).toEqual(['react', 'react-dom']);
});

test.each([
  ['gsap', ['gsap']],
  ['rekapi', ['rekapi']],
  ['anime', ['animejs']],
  ['enhancer', ['gsap']],
  ['track', []],
])('/%s needs only these engines: %j', async (entry, engines) => {
  const { peers } = await everything(`${MAIN}/${entry}`);
  expect(peers.filter((name) => !name.startsWith('react'))).toEqual(engines);
});

test.each(['play', 'effects'])('/%s needs no peer at all', async (entry) => {
  expect((await everything(`${MAIN}/${entry}`)).peers).toEqual([]);
});

test("an app that imports only SparkScroll lacks SparkPin's code", async () => {
  const isPin = (file: string) => /\/(spark-)?pin\.js$/.test(file);
  const modulesOf = async (names: string) => (await bundle(`export { ${names} } from '${MAIN}';`)).modules;
  expect((await modulesOf('SparkScroll, SparkPin')).filter(isPin)).toHaveLength(1);
  expect((await modulesOf('SparkScroll')).filter(isPin)).toEqual([]);
});

test('markers and spelling suggestions are in development builds only', async () => {
  const isAid = (file: string) => /\/(markers|nearest)\.js$/.test(file);
  const development = await everything(MAIN, 'development');
  expect(development.modules.filter(isAid)).toHaveLength(2);
  expect(development.code).toContain('Did you mean');

  for (const entry of Object.keys(entries)) {
    const production = await everything(entry);
    expect(production.modules.filter(isAid), entry).toEqual([]);
    expect(production.code.includes('Did you mean'), entry).toBe(false);
  }
});
