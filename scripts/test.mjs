// node scripts/test.mjs SUITE [arguments for Vitest]
import { inProduction, onReact18 } from './can-differ.mjs';
import { install } from './install.mjs';
import { run } from './run.mjs';

/**
 * @typedef {object} Suite
 * @property {string} [config] The folder of its vitest.config.mjs, if that is not the root.
 * @property {string[]} [projects] Its projects, if it does not run all of them.
 * @property {string[]} [installs] Folders whose dependencies it needs.
 * @property {boolean} [needsBuild]
 * @property {() => string[]} [files] What it runs unless the arguments name files, if that is not everything.
 */

/** @type {Record<string, Suite>} */
const SUITES = {
  quick: { projects: ['unit', 'jsdom-*', 'happy-dom', 'chromium-19'], installs: ['test/react18'] },
  react18: { projects: ['chromium-18'], installs: ['test/react18'], files: onReact18 },
  package: { projects: ['package'], needsBuild: true },
  production: { config: 'test/production', needsBuild: true, files: inProduction },
  engines: { config: 'test/engines' },
  differential: { config: 'test/differential' },
  peers: { config: 'test/peers', installs: ['test/peers/lowest', 'test/peers/react-19.0'] },
  next: { config: 'test/next', installs: ['test/next'], needsBuild: true },
  frameworks: { config: 'test/frameworks', installs: ['test/frameworks'], needsBuild: true },
};

const [name = '', ...args] = process.argv.slice(2);
const suite = SUITES[name];
if (!suite) throw new Error(`There is no suite "${name}". Name one of ${Object.keys(SUITES).join(', ')}.`);
const { config = '.', projects = [], installs = [], needsBuild, files } = suite;

for (const folder of ['.', ...installs]) install(folder);
if (needsBuild) run('node', ['scripts/build.mjs']);

const namesProject = args.some((arg) => arg.startsWith('--project'));
const chosen = namesProject ? [] : projects.map((project) => `--project=${project}`);
const namesFiles = args.some((arg) => !arg.startsWith('-'));
const usual = namesFiles ? [] : (files?.() ?? []);
run('npx', ['vitest', 'run', '--config', `${config}/vitest.config.mjs`, ...chosen, ...usual, ...args]);
