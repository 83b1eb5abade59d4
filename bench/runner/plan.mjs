/**
 * @typedef {object} Subject
 * @property {string} id Its name in `--subjects`, and of its file.
 * @property {string} label
 * @property {boolean} [peer] A script library that the targets compare with.
 * @property {boolean} [optional] Runs only when it is named.
 *
 * @typedef {object} Scene
 * @property {string} id Its name in `--scenes`.
 * @property {string} label
 * @property {'cards' | 'boxes'} driver Its file in page/.
 * @property {string} folder Where its subjects' files are.
 * @property {Subject[]} subjects
 * @property {number} count
 * @property {number} columns
 * @property {number} rounds
 * @property {number} frames How many are measured in a sample.
 * @property {string[]} figures
 * @property {string[]} once Figures and subjects that are measured in the first round only.
 *
 * @typedef {number | 'timeout' | 'failed'} Value
 * @typedef {Record<string, Value>} Sample Values by figure.
 */

/** A step that takes longer than this many ms is recorded as a timeout. */
export const TIME_LIMIT = 60_000;
export const VIEWPORT = { width: 1000, height: 800 };

/** @type {Record<string, string>} */
export const FIGURES = {
  mount: 'Mount, ms',
  frame: 'Frame, ms',
  script: 'Script per frame, ms',
  remeasure: 'Re-measure, ms',
  rerender: 'Re-render, ms',
  idle: 'Idle, ms per s',
  heap: 'Heap per card, kB',
  blocked: 'New pictures while blocked, %',
  size: 'Gzip, kB',
};

/** @type {Subject[]} */
const scrollers = [
  { id: 'spark', label: 'spark-scroll-react' },
  { id: 'spark-script', label: 'spark-scroll-react, `compositor: false`', optional: true },
  { id: 'spark-gsap', label: 'spark-scroll-react/gsap' },
  { id: 'gsap', label: 'GSAP ScrollTrigger', peer: true },
  { id: 'motion', label: 'Motion `useScroll`', peer: true },
  { id: 'anime', label: 'anime.js `onScroll`', peer: true },
  { id: 'parallax', label: 'react-scroll-parallax', peer: true },
  { id: 'css', label: 'CSS `view()`' },
  { id: 'loop', label: 'A loop written for this page' },
  { id: 'none', label: 'No animation' },
];

/** @type {Subject[]} */
const players = [
  { id: 'spark', label: 'spark-scroll-react/play' },
  { id: 'gsap', label: 'GSAP', peer: true },
  { id: 'anime', label: 'anime.js', peer: true },
];

/** @type {(id: string, count: number, columns: number, rest?: Partial<Scene>) => Scene} */
const cards = (id, count, columns, rest) => ({
  id,
  label: `${count.toLocaleString('en')} cards in ${columns} columns`,
  driver: 'cards',
  folder: 'subjects',
  subjects: scrollers,
  count,
  columns,
  rounds: 3,
  frames: 90,
  figures: ['mount', 'frame', 'script', 'heap'],
  once: [],
  ...rest,
});

/**
 * What no target depends on gets fewer frames or rounds, which keeps a full run short.
 * @type {Scene[]}
 */
export const SCENES = [
  cards('1000', 1000, 4, { figures: Object.keys(FIGURES), once: ['remeasure', 'rerender', 'blocked'] }),
  cards('100', 100, 4, { rounds: 2, frames: 45 }),
  cards('10000', 10_000, 4, { once: ['spark-gsap', 'gsap', 'motion', 'anime', 'parallax', 'css', 'none'] }),
  cards('wide', 1000, 100, { rounds: 2, frames: 45 }),
  {
    id: 'play',
    label: '1,000 elements animated by time',
    driver: 'boxes',
    folder: 'play',
    subjects: players,
    count: 1000,
    columns: 40,
    rounds: 3,
    frames: 90,
    figures: ['frame', 'script', 'size'],
    once: [],
  },
];
