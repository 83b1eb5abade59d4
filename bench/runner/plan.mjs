/**
 * @typedef {object} Subject
 * @property {string} id Its name in `--subjects`, and of its file.
 * @property {string} label
 * @property {string} [file] Its file, if that has another name.
 * @property {boolean} [usesPlugin] Is built with `spark-scroll-react/vite`.
 * @property {boolean} [peer] A script library that the targets compare with.
 * @property {boolean} [optional] Runs only when it is named.
 * @property {string} [releaseOf] The subject whose file it runs, on the release's build.
 *
 * @typedef {object} Scene
 * @property {string} id Its name in `--scenes`.
 * @property {string} label
 * @property {'cards' | 'reveals' | 'words' | 'boxes'} driver Its file in page/.
 * @property {string} folder Where its subjects' files are.
 * @property {Subject[]} subjects
 * @property {number} count
 * @property {number} columns
 * @property {number} rounds
 * @property {number} frames How many are measured in a sample.
 * @property {string[]} figures
 * @property {string[]} once Figures and subjects that are measured in the first round only.
 * @property {boolean} [optional] Runs only when it is named.
 * @property {boolean} [isFirstVisit] Is fetched from a server, and its figures are those beyond the subject `none`.
 * @property {boolean} [isInManual] Whether `--write` keeps its whole table.
 *
 * @typedef {number | 'timeout' | 'failed'} Value
 * @typedef {Record<string, Value>} Sample Values by figure.
 */

/** A step that takes longer than this many ms is recorded as a timeout. */
export const TIME_LIMIT = 20_000;
export const VIEWPORT = { width: 1000, height: 800 };

/** The figures for scrolling while the page changes. Each also records its 95th percentile, under `p95Of(figure)`. */
export const CHANGES = ['nothing', 'text', 'grow', 'add', 'other'];

/** @type {(figure: string) => string} */
export const p95Of = (figure) => `${figure}, 95th percentile`;
/** @type {(figure: string) => string} */
export const lowestOf = (figure) => `${figure}, lowest`;
/** @type {(figure: string) => string} */
export const highestOf = (figure) => `${figure}, highest`;

/** @type {Record<string, string>} */
export const FIGURES = {
  fetched: 'Gzip, kB',
  visit: 'Main thread, ms',
  compiled: 'Functions compiled',
  mount: 'Mount, ms',
  frame: 'Frame, ms',
  script: 'Script per frame, ms',
  remeasure: 'Re-measure, ms',
  rerender: 'Re-render, ms',
  idle: 'Idle, ms per s',
  heap: 'Heap per card, kB',
  blocked: 'New pictures while blocked, %',
  size: 'Gzip, kB',
  adding: 'Script to add 20 cards, ms',
  nothing: 'Nothing else',
  text: 'A text changes each frame',
  grow: 'A block above grows each frame',
  add: '20 cards are added every 10 frames',
  other: 'Another script animates',
  layouts: 'Layouts per frame',
  wrong: 'Wrong frames, %',
  reveals: 'All reveals, ms',
  pictures: 'Pictures while blocked',
};
