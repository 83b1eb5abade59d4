import { describe, expect, test } from 'vitest';
import { entries } from '../../scripts/entries.mjs';
import { bundle } from './support/bundle.js';

const MAIN = 'spark-scroll-react';
const everything = (entry: string, mode?: string) => bundle(`export * from '${entry}';`, mode);

/** The alarm for an app that imports `SparkScroll`. */
const ENGINE = 57_500;

/** The alarm for what test/browser/core/no-features.test.ts draws a fade with. */
const CORE = 35_000;

/** The alarm for an app that imports `useScrollProgress`. */
const HOOK = 37_500;

/** An instance of `createSpark` has `SparkText` too, and these entries add an animator. */
const INSTANCE = 70_750;

/**
 * Bytes, minified for production, gzipped, and without the peers. These are alarms against accidents, such as an
 * import that drags in another entry.
 */
const ALARMS = {
  'spark-scroll-react': ENGINE,
  // With the compiler, as client components have it. test/next holds what Server Components load.
  'spark-scroll-react/css': 45_750,
  'spark-scroll-react/gsap': INSTANCE,
  'spark-scroll-react/rekapi': INSTANCE,
  'spark-scroll-react/anime': INSTANCE,
  'spark-scroll-react/track': 4_000,
  'spark-scroll-react/track/tracking-formulas': 600,
  'spark-scroll-react/enhancer': 5_500,
  'spark-scroll-react/play': 12_000,
  'spark-scroll-react/effects': 1_500,
  // The panel and the engine come by import(), when it is rendered.
  'spark-scroll-react/inspector': 1_000,
};

/** Every export is in use, but for the main entry, whose pin and hooks an app pays for only if it imports them. */
const app = (entry: string) =>
  entry === MAIN ? bundle(`export { SparkScroll } from '${MAIN}';`) : everything(entry);

describe.each(Object.keys(entries))('%s', (entry) => {
  test('stays under its alarm', async () => {
    const { gzipped } = await app(entry);
    console.log(`${entry}: ${gzipped} of ${ALARMS[entry]} bytes`);
    expect(gzipped).toBeLessThanOrEqual(ALARMS[entry]);
  });

  test('bundles no code but ours', async () => {
    expect((await everything(entry)).modules.filter((file) => !file.startsWith('dist/esm/'))).toEqual([]);
  });

  test("gives an app's bundler nothing to warn of", async () => {
    expect((await everything(entry)).warnings).toEqual([]);
  });

  test('costs nothing when it is imported and not used', async () => {
    expect((await bundle(`import * as unused from '${entry}';`)).code).toBe('');
  });
});

test('the core with the built-in animator stays under its alarm, and has no feature', async () => {
  const { gzipped, modules } = await bundle(`
    export { createEngine } from './dist/esm/src/core/create-engine.js';
    export { rendering } from './dist/esm/src/core/render/rendering.js';
    export { createConfig } from './dist/esm/src/react/create-config.js';
    export { builtinAnimator } from './dist/esm/animators/builtin/index.js';
  `);
  console.log(`the core: ${gzipped} of ${CORE} bytes`);
  expect(modules.filter((file) => file.includes('/features/'))).toEqual([]);
  expect(gzipped).toBeLessThanOrEqual(CORE);
});

test('track, enhancer, play, effects and the other animators add nothing to the main entry', async () => {
  const { modules, peers } = await everything(MAIN);
  expect(modules).toContain('dist/esm/src/keyframes/track.js');
  const foreign = /\/src\/(css|track|enhancer|play|effects)\/|\/animators\/(?!builtin|shared)/;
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

test.each([
  ['computed', /\/values\/computed\.js$/],
  ['fit', /\/values\/(fit|transform-space)\.js$/],
  ['spring', /\/values\/spring\.js$/],
  ['SparkText', /\/src\/text\//],
  ['useScrollProgress', /\/progress-(store|values)\.js$/],
])('an app that imports only SparkScroll lacks the code of %s', async (name, pattern) => {
  const found = async (names: string) =>
    (await bundle(`export { ${names} } from '${MAIN}';`)).modules.filter((file) => pattern.test(file));
  expect(await found(name)).not.toEqual([]);
  expect(await found('SparkScroll')).toEqual([]);
});

test('an app that imports only a hook lacks all that draws', async () => {
  const { modules, gzipped } = await bundle(`export { useScrollProgress } from '${MAIN}';`);
  console.log(`useScrollProgress: ${gzipped} of ${HOOK} bytes`);
  expect(
    modules.filter((file) => /element-renderer|keyframe-player|\/compositor\/|\/animators\//.test(file)),
  ).toEqual([]);
  expect(gzipped).toBeLessThanOrEqual(HOOK);
});

test('no other entry has anything of the inspector', async () => {
  for (const entry of Object.keys(entries)) {
    const { modules } = await everything(entry, 'development');
    const hasIt = modules.some((file) => /\/src\/(inspector|inspection)\//.test(file));
    expect(hasIt, entry).toBe(entry.endsWith('/inspector'));
  }
});

test('/css has nothing of the engine, until import() fetches it', async () => {
  const { modules, code } = await everything(`${MAIN}/css`);
  expect(modules.filter((file) => /\/(core|features|engine|builtin)\//.test(file))).toEqual([]);
  expect(code).toMatch(/import\("[./]+\/engine\/engine\.js"\)/);
});

test.each(['play', 'effects'])('/%s needs no peer at all', async (entry) => {
  expect((await everything(`${MAIN}/${entry}`)).peers).toEqual([]);
});

// A timeline follows any pin around it in the DOM, also one from another copy of the package or from `/css`.
test('of the code for pins, an app that imports only SparkScroll has just what follows a pin', async () => {
  const pinModulesOf = ({ modules }: { modules: string[] }) =>
    modules
      .filter((file) => /\bpins?\b/.test(file))
      .map((file) => file.replace('dist/esm/src/', ''))
      .sort();
  const without = await bundle(`export { SparkScroll } from '${MAIN}';`);
  const withPin = await bundle(`export { SparkScroll, SparkPin } from '${MAIN}';`);
  const bytes = pinModulesOf(without).reduce((sum, file) => sum + without.bytesOf(`dist/esm/src/${file}`), 0);

  expect(pinModulesOf(without)).toEqual([
    'dom/pin-markup.js',
    'features/pin/find-pin.js',
    'features/pin/is-pinned.js',
    'features/pin/pin.js',
    'features/pin/pinned-range.js',
    'features/pin/scripted-panels.js',
    'react/pin-context.js',
  ]);
  expect(bytes).toBeLessThan(3_000);
  expect(pinModulesOf(withPin)).toEqual(
    expect.arrayContaining(['react/pin-elements.js', 'features/pin/pin-motion.js']),
  );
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
