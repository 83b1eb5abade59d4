import { SCENES } from './scenes.mjs';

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
export function targets({ scenes }) {
  /** @type {(scene: string, figure: string, subject?: string) => Value | undefined} */
  const value = (scene, figure, subject = 'spark') => scenes[scene]?.[subject]?.[figure];

  /** @type {(scene: string, figure: string) => Pick<Target, 'ours' | 'against'>} */
  const versusBest = (scene, figure) => {
    const peers = (SCENES.find(({ id }) => id === scene)?.subjects ?? [])
      .filter(({ peer, optional }) => peer && !optional)
      .map(({ id, label }) => ({ label, value: value(scene, figure, id) }));
    // With a peer missing, the best is unknown.
    const known = peers.every(({ value }) => value !== undefined && value !== 'failed');
    const [best] = peers
      .filter(({ value }) => value !== 'timeout')
      .sort((a, b) => Number(a.value) - Number(b.value));
    return { ours: value(scene, figure), against: (known && best) || { label: 'the best peer' } };
  };

  /** @type {(scene: string, figure: string, other: string, subject?: string) => Pick<Target, 'ours' | 'against'>} */
  const versus = (scene, figure, other, subject = 'spark') => {
    const label = SCENES.find(({ id }) => id === scene)?.subjects.find(({ id }) => id === other)?.label;
    return {
      ours: value(scene, figure, subject),
      against: { label: other === 'spark' ? 'Plain cards' : `${label}`, value: value(scene, figure, other) },
    };
  };

  /** @type {(ours: Value | undefined, fewer: Value | undefined) => Pick<Target, 'ours' | 'against'>} */
  const versusThousand = (ours, fewer) => ({ ours, against: { label: '1,000 cards', value: fewer } });

  /**
   * Our script without React's, which is what the page with no animation takes.
   * @type {(scene: string) => Value | undefined}
   */
  const addingScript = (scene) => {
    const [ours, react] = [value(scene, 'adding'), value(scene, 'adding', 'none')];
    if (typeof ours !== 'number') return ours;
    return typeof react === 'number' ? ours - react : undefined;
  };

  /** @type {(name: string, values: Pick<Target, 'ours' | 'against'>, limit: number, unit?: string) => Target} */
  const atMost = (name, values, limit, unit = '') => ({ name, ...values, limit, unit });

  const changes = { nothing: 'quiet', text: 'readout', grow: 'accordion', add: 'feed' };

  return [
    atMost('First visit: time', versus('first-visit', 'visit', 'motion'), 1),
    atMost('First visit: functions', { ours: value('first-visit', 'compiled') }, 350),
    atMost('First visit, plugin: time', versus('first-visit', 'visit', 'motion', 'spark-vite'), 1),
    atMost('First visit, plugin: gzip', { ours: value('first-visit', 'fetched', 'spark-vite') }, 6.3, ' kB'),
    atMost('60 cards: frame', versusBest('60', 'frame'), 1.1),
    atMost('60 cards: script', versusBest('60', 'script'), 0.6),
    atMost('60 cards: mount', versusBest('60', 'mount'), 0.9),
    atMost('1,000 cards: frame', versusBest('1000', 'frame'), 0.85),
    atMost('1,000 cards: script', versusBest('1000', 'script'), 0.6),
    atMost('1,000 cards: heap', versusBest('1000', 'heap'), 1, ' kB'),
    atMost('1,000 cards: mount', versusBest('1000', 'mount'), 0.75),
    atMost('Re-measure', versus('still', 'remeasure', 'motion'), 1),
    atMost('Idle second', { ours: value('still', 'idle') }, 2),
    { name: 'Blocked scroll', ours: value('still', 'blocked'), limit: 60, atLeast: true, unit: '%' },
    {
      name: 'Blocked reveal: pictures',
      ...versusBest('timed-blocked', 'pictures'),
      limit: 0.95,
      atLeast: true,
      unit: '',
    },
    atMost('60 timed reveals', versusBest('timed', 'reveals'), 1),
    ...Object.entries(changes).map(([figure, name]) =>
      atMost(`200 cards: ${name}`, versus('changing-200', figure, 'loop'), 1.3),
    ),
    atMost('200 cards: wrong frames', { ours: value('changing-200', 'wrong') }, 0, '%'),
    atMost('`width` bar: layouts', { ours: value('busy', 'layouts', 'spark-bar') }, 1.5),
    atMost('Custom property: frame', versus('busy', 'other', 'spark', 'spark-property'), 1.5),
    atMost('Selector: mount', versus('1000', 'mount', 'spark', 'spark-selector'), 1),
    atMost('Selector: frame', versus('1000', 'frame', 'spark', 'spark-selector'), 1),
    atMost('2,000 words: mount', versusBest('text', 'mount'), 1),
    atMost('2,000 words: frame', versusBest('text', 'frame'), 1),
    atMost('10,000 cards: mount', versusThousand(value('10000', 'mount'), value('1000', 'mount')), 10),
    atMost('10,000 cards: mount', versus('10000', 'mount', 'loop'), 1.5),
    atMost('10,000 cards: script', versusThousand(value('10000', 'script'), value('1000', 'script')), 1.5),
    atMost(
      '10,000 cards: re-measure',
      versusThousand(value('10000', 'remeasure'), value('still', 'remeasure')),
      10,
    ),
    atMost(
      '10,000 cards: adding 20',
      versusThousand(addingScript('adding-10000'), addingScript('adding-1000')),
      2,
    ),
    atMost('`play`: script', versusBest('play', 'script'), 1),
  ];
}
