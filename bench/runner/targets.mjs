import { SCENES } from './plan.mjs';

/** @import { Value } from './plan.mjs' */
/**
 * @typedef {object} Results
 * @property {Record<string, import('./rounds.mjs').SceneResult>} scenes
 * @property {Record<string, Value>} entrySizes Gzipped kB by import path.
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

  return [
    { name: 'Mount', ...versusBest('1000', 'mount'), limit: 0.75, unit: ' ms' },
    { name: 'Scroll frame', ...versusBest('1000', 'frame'), limit: 1, unit: ' ms' },
    { name: 'Script per frame', ...versusBest('1000', 'script'), limit: 0.6, unit: ' ms' },
    { name: 'Heap per card', ...versusBest('1000', 'heap'), limit: 1, unit: ' kB' },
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
      ours: value('10000', 'mount'),
      against: { label: 'the loop', value: value('10000', 'mount', 'loop') },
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
    { name: 'Main entry, gzipped', ours: entrySizes['spark-scroll-react'], limit: 12, unit: ' kB' },
    { name: '`play`: script per frame', ...versusBest('play', 'script'), limit: 1, unit: ' ms' },
    { name: '`play` entry, gzipped', ours: entrySizes['spark-scroll-react/play'], limit: 8, unit: ' kB' },
  ];
}
