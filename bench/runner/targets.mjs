import { CHANGES, FIGURES, SCENES } from './plan.mjs';

/** @import { Value } from './plan.mjs' */
/**
 * @typedef {object} Results
 * @property {Record<string, import('./rounds.mjs').SceneResult>} scenes
 * @property {Record<string, Value>} entrySizes Gzipped kB by import path, as `entrySizes` in bundle.mjs gives them.
 *
 * @typedef {object} Target
 * @property {string} name
 * @property {Value} [ours]
 * @property {{ label: string, value?: Value }} [against] Makes the limit a ratio to this value.
 * @property {number} limit
 * @property {boolean} [atLeast]
 * @property {string} unit
 */

/**
 * Every target, with the values that decide it, as far as they were measured.
 * @param {Results} results
 * @returns {Target[]}
 */
export function targets({ scenes, entrySizes }) {
  /** @type {(scene: string, figure: string, subject?: string) => Value | undefined} */
  const value = (scene, figure, subject = 'spark') => scenes[scene]?.[subject]?.[figure];

  /** @type {(scene: string, figure: string) => Pick<Target, 'ours' | 'against'>} */
  const versusBest = (scene, figure) => {
    const peers = (SCENES.find(({ id }) => id === scene)?.subjects ?? [])
      .filter(({ peer }) => peer)
      .map(({ id, label }) => ({ label, value: value(scene, figure, id) }));
    // With a peer missing, the best is unknown.
    const known = peers.every(({ value }) => value !== undefined && value !== 'failed');
    const [best] = peers
      .filter(({ value }) => value !== 'timeout')
      .sort((a, b) => Number(a.value) - Number(b.value));
    return { ours: value(scene, figure), against: (known && best) || { label: 'the best peer' } };
  };

  /** @type {(scene: string, figure: string, subject: string, label: string) => Pick<Target, 'ours' | 'against'>} */
  const versus = (scene, figure, subject, label) => ({
    ours: value(scene, figure),
    against: { label, value: value(scene, figure, subject) },
  });

  /**
   * Our script without React's, which is what the page with no animation takes.
   * @type {(scene: string) => Value | undefined}
   */
  const addingScript = (scene) => {
    const [ours, react] = [value(scene, 'adding'), value(scene, 'adding', 'none')];
    if (typeof ours !== 'number') return ours;
    return typeof react === 'number' ? ours - react : undefined;
  };

  /** @type {(count: number) => Target[]} */
  const changing = (count) => {
    const [scene, cards] = [`changing-${count}`, `${count.toLocaleString('en')} cards`];
    return [
      ...CHANGES.map((figure) => ({
        name: `${FIGURES[figure]}, ${cards}`,
        ...versus(scene, figure, 'loop', 'the loop'),
        limit: 1.3,
        unit: ' ms',
      })),
      {
        name: `Wrong frames while the page changes, ${cards}`,
        ours: value(scene, 'wrong'),
        limit: 0,
        unit: '%',
      },
    ];
  };

  return [
    { name: 'Mount', ...versusBest('1000', 'mount'), limit: 0.75, unit: ' ms' },
    { name: 'Scroll frame', ...versusBest('1000', 'frame'), limit: 1, unit: ' ms' },
    { name: 'Scroll frame, 100 cards', ...versusBest('100', 'frame'), limit: 1, unit: ' ms' },
    { name: 'Script per frame', ...versusBest('1000', 'script'), limit: 0.6, unit: ' ms' },
    { name: 'Heap per card', ...versusBest('1000', 'heap'), limit: 1, unit: ' kB' },
    { name: 'Re-measure', ...versus('1000', 'remeasure', 'motion', 'Motion'), limit: 1, unit: ' ms' },
    { name: 'Idle', ours: value('1000', 'idle'), limit: 2, unit: ' ms per s' },
    {
      name: 'Script per frame, 10,000 cards',
      ours: value('10000', 'script'),
      against: { label: 'ours at 1,000', value: value('1000', 'script') },
      limit: 1.5,
      unit: ' ms',
    },
    {
      name: 'Mount, 10,000 cards',
      ...versus('10000', 'mount', 'loop', 'the loop'),
      limit: 1.5,
      unit: ' ms',
    },
    {
      name: 'New pictures while blocked',
      ours: value('1000', 'blocked'),
      limit: 60,
      atLeast: true,
      unit: '%',
    },
    ...changing(200),
    ...changing(1000),
    {
      name: 'Our script to add 20 cards to 10,000',
      ours: addingScript('adding-10000'),
      against: { label: 'ours at 1,000', value: addingScript('adding-1000') },
      limit: 2,
      unit: ' ms',
    },
    { name: '`SparkScroll`, gzipped', ours: entrySizes['spark-scroll-react'], limit: 32, unit: ' kB' },
    { name: '`play`: script per frame', ...versusBest('play', 'script'), limit: 1, unit: ' ms' },
    { name: '`play` entry, gzipped', ours: entrySizes['spark-scroll-react/play'], limit: 12, unit: ' kB' },
  ];
}
