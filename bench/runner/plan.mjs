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
export const TIME_LIMIT = 20_000;
export const VIEWPORT = { width: 1000, height: 800 };

/** The figures for scrolling while the page changes. Each also records its 95th percentile, under `p95Of(figure)`. */
export const CHANGES = ['nothing', 'text', 'grow', 'add'];

/** @type {(figure: string) => string} */
export const p95Of = (figure) => `${figure}, 95th percentile`;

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
  adding: 'Script to add 20 cards, ms',
  nothing: 'Nothing else',
  text: 'A text changes each frame',
  grow: 'A block above grows each frame',
  add: '20 cards are added every 10 frames',
  wrong: 'Wrong frames, %',
};

/** @type {Subject[]} */
const scrollers = [
  { id: 'spark', label: 'spark-scroll-react' },
  { id: 'spark-script', label: 'spark-scroll-react, `compositor: false`', optional: true },
  { id: 'spark-transition', label: 'spark-scroll-react, with a CSS transition', optional: true },
  { id: 'spark-css', label: 'spark-scroll-react/css', optional: true },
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

/** @type {(...ids: string[]) => Subject[]} */
const only = (...ids) => scrollers.map((subject) => ({ ...subject, optional: !ids.includes(subject.id) }));

/** @type {(count: number, ...peers: string[]) => Scene} */
const changing = (count, ...peers) =>
  cards(`changing-${count}`, count, 4, {
    label: `${count.toLocaleString('en')} cards on a page that changes`,
    subjects: only('spark', 'loop', ...peers),
    figures: [...CHANGES, 'wrong'],
    once: ['wrong', ...peers],
  });

/** @type {(count: number) => Scene} */
const adding = (count) =>
  cards(`adding-${count}`, count, 4, {
    label: `Adding to ${count.toLocaleString('en')} cards`,
    subjects: only('spark', 'loop', 'none'),
    figures: ['adding'],
    once: ['loop'],
  });

/** No target compares with these. */
const BYSTANDERS = ['spark-gsap', 'css', 'none'];

/**
 * What no target depends on gets fewer frames or rounds, and peers sit out where they need minutes.
 * That keeps a full run short.
 * @type {Scene[]}
 */
export const SCENES = [
  cards('1000', 1000, 4, {
    figures: ['mount', 'frame', 'script', 'remeasure', 'rerender', 'idle', 'heap', 'blocked', 'size'],
    // ScrollTrigger needs seconds to mount here, and is far from the best peer in each target.
    once: ['rerender', 'idle', 'blocked', 'gsap', ...BYSTANDERS],
  }),
  cards('100', 100, 4, { once: BYSTANDERS }),
  cards('10000', 10_000, 4, { subjects: only('spark', 'loop', 'none'), once: ['none'] }),
  cards('wide', 1000, 100, {
    subjects: only('spark', 'spark-script', 'motion', 'anime', 'css', 'loop'),
    rounds: 1,
    frames: 45,
  }),
  changing(200, 'gsap', 'motion', 'anime'),
  changing(1000, 'motion', 'anime'),
  adding(1000),
  adding(10_000),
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
