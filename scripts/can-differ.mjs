// Which browser tests can turn out otherwise on React 18, or in production. The rest run only on React 19, in development.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

/**
 * @param {RegExp} path Matches the paths below test/browser that always count.
 * @param {RegExp} text Matches the source of any other file that counts, so a new test needs no entry here.
 * @returns {string[]}
 */
const browserTests = (path, text) =>
  readdirSync(join(root, 'test/browser'), { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /\.test\.tsx?$/.test(file))
    .filter((file) => path.test(file) || text.test(readFileSync(join(root, 'test/browser', file), 'utf8')))
    .map((file) => `test/browser/${file}`);

/** The engine imports no React. So these are the tests of what does, and those that use a part of React that changed in 19. */
export const onReact18 = () =>
  browserTests(
    /^(react|css|text|track|enhancer)\/|^features\/(class-actions|progress-hooks|scroll-step)\/|^history\/history|^animators\/in-react|^inspector\/editing/,
    /REACT_MAJOR|Activity|Suspense|StrictMode|startTransition|hydrateRoot|react-dom\/server/,
  );

/**
 * Only warnings, advice and aids sit behind `NODE_ENV`. So these are the tests of warnings and errors, the history test for
 * the engine as a whole, and those that load a part of the build that nothing else does.
 */
export const inProduction = () => [
  'test/production',
  ...browserTests(
    /^history\/history|^css\/(agreement|engine|hydration)|^animators\/in-react|^inspector\/looking|^play\/effects|two-copies/,
    /DEVELOPMENT|advised\(|console, 'error'|listenTo\('error'\)|onError/,
  ),
];
