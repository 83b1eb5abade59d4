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
/** The folders of the engine. Each may import those that it lists, and nothing else of the engine. */
const ENGINE = {
  progress: [],
  item: ['progress'],
  measure: ['progress', 'item'],
  draw: ['progress', 'item'],
  state: ['progress', 'item', 'measure', 'draw'],
  refresh: ['progress', 'item', 'measure', 'draw', 'state'],
  run: ['progress', 'item', 'measure', 'draw', 'state', 'refresh'],
  features: ['progress', 'item', 'measure', 'draw', 'state'],
};
const inEngineBut = (allowed) => `^\\.\\./(?!(${['\\.\\.', ...allowed].join('|')})/)`;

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
    [REACT, ENGINES, SIDE_ENTRIES, folders('dom', 'scroll', 'react', 'animators')],
    NO_DOM,
  ),
  layer(['src/dom/**'], [REACT, ENGINES, SIDE_ENTRIES, folders('scroll', 'react', 'animators')]),
  layer(['src/scroll/**'], BELOW_REACT),
  ...Object.entries(ENGINE).map(([folder, allowed]) =>
    layer(
      [`src/scroll/${folder}/**`],
      // No feature knows another, so any one can be taken off the list and deleted.
      [...BELOW_REACT, inEngineBut(allowed), ...(folder === 'features' ? ['^\\./[\\w-]+\\.js'] : [])],
      folder === 'progress' ? NO_DOM : {},
    ),
  ),
  // A feature that is a folder imports its own files, and is one level further from the rest.
  layer(
    ['src/scroll/features/*/**'],
    [...BELOW_REACT, `^\\.\\./(?!\\.\\./(${['\\.\\.', ...ENGINE.features].join('|')})/)`],
  ),
  layer(['src/react/**'], [ENGINES, SIDE_ENTRIES, folders('animators')]),
  layer(['src/ready-made/**'], [ENGINES, SIDE_ENTRIES, folders('entries')]),
  layer(['src/text/**'], [ENGINES, '^\\.\\./(?!keyframes/)']),
  layer(['src/text/looks/**'], [REACT, ENGINES, '^\\.\\./\\.\\./(?!dom/)']),
  layer(['src/track/**'], [ENGINES, folders('scroll', 'animators', 'enhancer', 'play', 'effects')]),
  layer(['src/enhancer/**'], [folders('scroll', 'animators', 'track', 'play', 'effects')]),
  layer(
    ['src/play/**', 'src/effects/**'],
    [REACT, ENGINES, CHOSEN_ANIMATOR, folders('scroll', 'react', 'track', 'enhancer')],
  ),
  layer(
    ['src/css/**'],
    [
      ENGINES,
      CHOSEN_ANIMATOR,
      folders('scroll', 'ready-made', 'entries', 'track', 'enhancer', 'play', 'effects'),
    ],
  ),
  layer(
    ['src/css/compile/**'],
    [
      REACT,
      ENGINES,
      CHOSEN_ANIMATOR,
      '/dom/(?!pin-markup)',
      folders('scroll', 'ready-made', 'entries', 'engine'),
    ],
    NO_DOM,
  ),
  // Only import() reaches this folder, so it alone may use src/ready-made, and so the engine.
  layer(
    ['src/css/engine/**'],
    [ENGINES, CHOSEN_ANIMATOR, '/scroll/', folders('entries', 'track', 'enhancer', 'play', 'effects')],
  ),
  // Of the inspector, only `page` knows the engine and /css. The rest goes through `seam.ts`.
  layer(['src/inspector/**'], [ENGINES, SIDE_ENTRIES, folders('scroll', 'animators', 'entries')]),
  layer(['src/inspector/edit/**'], [REACT, ENGINES, SIDE_ENTRIES, folders('scroll', 'page', 'ui')], NO_DOM),
  layer(
    ['src/inspector/page/**'],
    [REACT, ENGINES, '/scroll/(?!inspection/)', folders('ui', 'track', 'enhancer', 'play', 'effects')],
  ),
  layer(['src/vite/**'], [REACT, ENGINES, folders('scroll', 'animators', 'ready-made', 'engine')]),
  layer(['animators/**'], [REACT, '/src/(?!keyframes/)']),
);
