import { RELEASE } from './release.mjs';

/** @import { Scene, Subject } from './plan.mjs' */

/** @type {Subject} */
const spark = { id: 'spark', label: 'spark-scroll-react' };
/** @type {Subject} */
const release = { id: 'release', label: `Release ${RELEASE}`, releaseOf: 'spark' };

/** @type {Subject[]} */
const scrollers = [
  spark,
  { id: 'spark-script', label: '`compositor: false`' },
  { id: 'spark-selector', label: 'One selector' },
  { id: 'spark-transition', label: 'With a CSS transition' },
  { id: 'spark-bar', label: 'With a `width` bar' },
  { id: 'spark-property', label: 'With a custom property' },
  { id: 'spark-css', label: 'spark-scroll-react/css' },
  { id: 'spark-gsap', label: 'spark-scroll-react/gsap' },
  release,
  { id: 'release-bar', label: 'The release, with a `width` bar', releaseOf: 'spark-bar' },
  { id: 'release-property', label: 'The release, with a custom property', releaseOf: 'spark-property' },
  { id: 'gsap', label: 'ScrollTrigger', peer: true },
  { id: 'motion', label: 'Motion', peer: true },
  { id: 'anime', label: 'anime.js', peer: true },
  { id: 'parallax', label: 'react-scroll-parallax', peer: true },
  { id: 'css', label: 'CSS `view()`' },
  { id: 'loop', label: 'Script loop' },
  { id: 'native', label: 'Native loop' },
  { id: 'none', label: 'No animation' },
];

const PEERS = ['gsap', 'motion', 'anime', 'parallax'];

/** @type {(...ids: string[]) => Subject[]} */
const only = (...ids) => scrollers.map((subject) => ({ ...subject, optional: !ids.includes(subject.id) }));

/** @type {(id: string, count: number, rest: Partial<Scene> & Pick<Scene, 'subjects'>) => Scene} */
const scene = (id, count, rest) => ({
  id,
  label: `${count.toLocaleString('en')} cards`,
  driver: 'cards',
  folder: 'subjects',
  count,
  columns: 4,
  rounds: 3,
  frames: 90,
  figures: ['mount', 'frame', 'script', 'heap'],
  once: [],
  ...rest,
});

/** @type {(count: number, rest: Partial<Scene> & Pick<Scene, 'subjects'>) => Scene} */
const changing = (count, rest) =>
  scene(`changing-${count}`, count, {
    label: `${count.toLocaleString('en')} cards on a page that changes`,
    figures: ['nothing', 'text', 'grow', 'add', 'wrong'],
    once: ['wrong'],
    ...rest,
  });

/** @type {(count: number) => Scene} */
const adding = (count) =>
  scene(`adding-${count}`, count, {
    label: `Adding to ${count.toLocaleString('en')} cards`,
    subjects: only('spark', 'none'),
    figures: ['adding'],
    rounds: 2,
    once: ['none'],
  });

/**
 * What no target depends on gets fewer rounds or runs only when named, and peers sit out where they need minutes.
 * That keeps a full run short.
 * @type {Scene[]}
 */
export const SCENES = [
  scene('first-visit', 24, {
    label: 'A first visit to 24 fades',
    folder: 'first-visit',
    subjects: [
      spark,
      { id: 'spark-css', label: '`/css`' },
      { id: 'spark-vite', label: '`/css` with the Vite plugin', file: 'spark-css', usesPlugin: true },
      { id: 'motion', label: 'Motion `motion.div`', peer: true },
      { id: 'motion-mini', label: 'Motion `scroll` with `motion/mini`', peer: true },
      { id: 'parallax', label: 'react-scroll-parallax', peer: true },
      { id: 'css', label: 'CSS `view()`' },
      { id: 'none', label: 'Plain tags' },
    ],
    columns: 1,
    rounds: 7,
    figures: ['fetched', 'visit', 'compiled'],
    isFirstVisit: true,
    isInManual: true,
  }),
  scene('60', 60, {
    subjects: only('spark', 'spark-script', 'release', ...PEERS, 'loop', 'native'),
    isInManual: true,
  }),
  scene('1000', 1000, {
    subjects: only('spark', 'spark-selector', 'release', ...PEERS, 'loop', 'native'),
    figures: ['mount', 'frame', 'script', 'heap', 'size'],
    isInManual: true,
  }),
  scene('still', 1000, {
    label: '1,000 cards at rest, moved and blocked',
    subjects: only('spark', 'release', 'motion'),
    figures: ['remeasure', 'idle', 'blocked'],
    once: ['idle', 'blocked'],
  }),
  scene('10000', 10_000, {
    subjects: only('spark', 'release', 'loop'),
    figures: ['mount', 'frame', 'script', 'remeasure', 'heap'],
    rounds: 2,
  }),
  scene('timed', 60, {
    label: '60 timed reveals',
    driver: 'reveals',
    folder: 'timed',
    subjects: [spark, release, ...scrollers.filter(({ id }) => ['gsap', 'motion'].includes(id))],
    figures: ['mount', 'reveals'],
  }),
  scene('timed-blocked', 60, {
    label: 'Timed reveals with the thread blocked',
    driver: 'reveals',
    folder: 'timed',
    subjects: [spark, ...scrollers.filter(({ id }) => id === 'motion')],
    figures: ['pictures'],
    rounds: 2,
  }),
  changing(200, { subjects: only('spark', 'release', 'loop') }),
  scene('busy', 1000, {
    label: '1,000 cards while another script animates',
    subjects: only('spark', 'spark-bar', 'spark-property'),
    figures: ['other', 'layouts'],
    rounds: 2,
  }),
  scene('text', 2000, {
    label: '2,000 words',
    driver: 'words',
    folder: 'text',
    subjects: [spark, { id: 'gsap', label: 'SplitText', peer: true }],
    figures: ['mount', 'frame', 'script'],
  }),
  adding(1000),
  adding(10_000),
  scene('play', 1000, {
    label: '1,000 elements animated by time',
    driver: 'boxes',
    folder: 'play',
    subjects: [
      { id: 'spark', label: 'spark-scroll-react/play' },
      { id: 'gsap', label: 'GSAP', peer: true },
      { id: 'anime', label: 'anime.js', peer: true },
    ],
    columns: 40,
    figures: ['frame', 'script', 'size'],
    rounds: 2,
  }),
  scene('100', 100, { subjects: only('spark', 'spark-css'), optional: true }),
  changing(1000, { subjects: only('spark', 'release', 'loop'), optional: true }),
  scene('wide', 1000, {
    label: '1,000 cards in 100 columns',
    subjects: only('spark', 'spark-script', 'motion', 'anime', 'css', 'loop'),
    columns: 100,
    rounds: 1,
    frames: 45,
    optional: true,
  }),
];
