import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportInLoopStep } from './scripts/no-import-in-loop-step.mjs';

const REACT = '^react';
const ENGINES = '^(gsap|rekapi|animejs|shifty)';
const CHOSEN_ANIMATOR = '/animators/(?!shared/)';
const folders = (...names) => `(^|/)(${names.join('|')})/`;
const SIDE_ENTRIES = folders('css', 'track', 'enhancer', 'play', 'effects');
/** Only its own entry imports it. */
const INSPECTOR = folders('inspector');
const BELOW_REACT = [REACT, ENGINES, SIDE_ENTRIES, folders('react', 'animators', 'entries')];
const ENGINE = ['core', 'features', 'inspection'];

/** Imports run one way: each layer lists what it may not import. */
const layer = (files, forbidden, rules = {}) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [...forbidden, INSPECTOR].map((regex) => ({
          regex,
          message: 'Imports run one way. See docs/architecture.md.',
        })),
      },
    ],
    ...rules,
  },
});

const NO_DOM = {
  'no-restricted-globals': [
    'error',
    'window',
    'document',
    'getComputedStyle',
    'CSS',
    'requestAnimationFrame',
  ],
};

const TOO_NEW = 'Safari 15.4 lacks this, and the library has to run there.';

/** What `lib` and `target` in tsconfig.json let through, and Safari gained only later. */
const SAFARI_15_4 = {
  'no-restricted-properties': [
    'error',
    ...['toSorted', 'toSpliced', 'toReversed', 'with'].map((property) => ({ property, message: TOO_NEW })),
    ...['any', 'timeout'].map((property) => ({ object: 'AbortSignal', property, message: TOO_NEW })),
  ],
  'no-restricted-syntax': [
    'error',
    // A lookbehind, in a regular expression or in a string that may become one.
    ...['Literal[raw=/[(][?]<[=!]/]', 'TemplateElement[value.raw=/[(][?]<[=!]/]', 'StaticBlock'].map(
      (selector) => ({ selector, message: TOO_NEW }),
    ),
  ],
};

export default defineConfig(
  {
    ignores: [
      '**/dist',
      '.releases',
      '**/.next',
      '**/next-env.d.ts',
      'test/frameworks/*/{build,.astro,.react-router}',
      'test/next/development/app/{edited,manual}',
    ],
  },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['{src,animators,examples,bench}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{src,animators}/**'],
    plugins: { local: { rules: { 'no-import-in-loop-step': noImportInLoopStep } } },
    rules: { 'local/no-import-in-loop-step': 'error', ...SAFARI_15_4 },
  },
  // Tests need no types, and feed the library bad input on purpose.
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  layer(['src/keyframes/**'], [REACT, ENGINES, '^\\.\\./'], NO_DOM),
  layer(
    ['src/timeline/**'],
    [REACT, ENGINES, SIDE_ENTRIES, folders('dom', ...ENGINE, 'react', 'animators')],
    NO_DOM,
  ),
  layer(['src/dom/**'], [REACT, ENGINES, SIDE_ENTRIES, folders(...ENGINE, 'react', 'animators')]),
  // The core names no feature, so any one can be taken off its list and deleted.
  layer(['src/core/**'], [...BELOW_REACT, folders('features', 'inspection')]),
  layer(['src/core/progress/**'], [...BELOW_REACT, '^\\.\\./(?!\\.\\./)', folders('features')], NO_DOM),
  layer(['src/features/**'], [...BELOW_REACT, folders('inspection')]),
  layer(['src/inspection/**'], BELOW_REACT),
  layer(['src/react/**'], [ENGINES, SIDE_ENTRIES, folders('animators')]),
  layer(['src/ready-made/**'], [ENGINES, SIDE_ENTRIES, folders('entries')]),
  layer(['src/text/**'], [ENGINES, '^\\.\\./(?!keyframes/)']),
  layer(['src/text/looks/**'], [REACT, ENGINES, '^\\.\\./\\.\\./(?!dom/)']),
  layer(['src/track/**'], [ENGINES, folders(...ENGINE, 'animators', 'enhancer', 'play', 'effects')]),
  layer(['src/enhancer/**'], [folders(...ENGINE, 'animators', 'track', 'play', 'effects')]),
  layer(
    ['src/play/**', 'src/effects/**'],
    [REACT, ENGINES, CHOSEN_ANIMATOR, folders(...ENGINE, 'react', 'track', 'enhancer')],
  ),
  layer(
    ['src/css/**'],
    [
      ENGINES,
      CHOSEN_ANIMATOR,
      folders(...ENGINE, 'ready-made', 'entries', 'track', 'enhancer', 'play', 'effects'),
    ],
  ),
  layer(
    ['src/css/compile/**'],
    [
      REACT,
      ENGINES,
      CHOSEN_ANIMATOR,
      '/dom/(?!pin-markup)',
      folders(...ENGINE, 'ready-made', 'entries', 'engine'),
    ],
    NO_DOM,
  ),
  // Only import() reaches this folder, so it alone may use src/ready-made, and so the engine.
  layer(
    ['src/css/engine/**'],
    [
      ENGINES,
      CHOSEN_ANIMATOR,
      folders(...ENGINE),
      folders('entries', 'track', 'enhancer', 'play', 'effects'),
    ],
  ),
  // Of the inspector, only `page` knows the engine and /css. The rest gets their types through `seam.ts`.
  layer(['src/inspector/**'], [ENGINES, SIDE_ENTRIES, folders(...ENGINE, 'animators', 'entries')]),
  layer(
    ['src/inspector/seam.ts'],
    [ENGINES, SIDE_ENTRIES, folders('core', 'features', 'animators', 'entries')],
  ),
  layer(['src/inspector/edit/**'], [REACT, ENGINES, SIDE_ENTRIES, folders(...ENGINE, 'page', 'ui')], NO_DOM),
  layer(
    ['src/inspector/page/**'],
    [REACT, ENGINES, folders('core', 'features'), folders('ui', 'track', 'enhancer', 'play', 'effects')],
  ),
  layer(['src/vite/**'], [REACT, ENGINES, folders(...ENGINE, 'animators', 'ready-made', 'engine')]),
  layer(['animators/**'], [REACT, '/src/(?!keyframes/)']),
);
