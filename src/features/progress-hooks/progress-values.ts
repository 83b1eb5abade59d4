import type { Mount } from '../../core/binding/mount.js';
import { report } from '../../core/binding/report.js';
import type { Placement } from '../../core/measure/placement.js';
import type { Animator } from '../../keyframes/animator.js';
import { checkEase } from '../../keyframes/check-ease.js';
import type { MixContext } from '../../keyframes/mix.js';
import { resolveColor } from '../../keyframes/resolve-color.js';
import { sample } from '../../keyframes/track.js';
import { unique } from '../../keyframes/values.js';
import { readSections } from '../../timeline/blocks.js';
import { nameIn, OWN, type ParsedKeyframe, type Vocabulary } from '../../timeline/parse.js';
import { plainTracks, type PlainTracks } from '../../timeline/plain-tracks.js';
import { positionOf } from '../../timeline/position.js';
import type { Values } from '../../timeline/value-types.js';
import { isDynamicValue } from '../../values/kinds.js';

// The values of a hook's timeline. They belong to no element, so any name will do.

const checkValue = (name: string, value: unknown): string | undefined =>
  typeof value === 'number' || typeof value === 'string'
    ? undefined
    : `"${name}" must be a number or a string.`;

export const VOCABULARY: Vocabulary = {
  animator: { checkValue, checkEase } as Animator,
  formulas: {},
  actions: {},
};

const valuesAt = (tracks: PlainTracks, position: number, context?: MixContext): Values =>
  Object.fromEntries([...tracks].map(([name, stops]) => [name, sample(stops, position, context)]));

/** Puts keys in order with no page to measure: all elements lie far down, those with an id in the order written. */
function guessPositions(keyframes: ParsedKeyframe[], hasTarget: boolean): number[] {
  const [size, viewport, far] = [1000, 1000, 100_000];
  const ids = unique([undefined, ...keyframes.map(({ place }) => place.id)]);
  const max = far * (ids.length + 1);
  return keyframes.map(({ place }) => {
    const start = far * (ids.indexOf(place.id) + 1);
    const [from, to] = hasTarget || place.id ? [start - viewport, start + size] : [0, max];
    return positionOf(place, {
      start,
      size,
      viewport,
      max,
      from,
      to,
      hundred: () => viewport,
      call: () => NaN,
    });
  });
}

/**
 * The values at position 0, with no page, so that a server and the first render agree. `@media` blocks count only for
 * the names that nothing else has. These values also stand in for a name while none of its keys is on the page.
 */
export function firstValues(timeline: unknown, hasTarget: boolean): Values {
  let hasBlocks = false;
  const read = (isMatch: boolean): Values => {
    const matches = (): boolean => {
      hasBlocks = true;
      return isMatch;
    };
    const { keyframes } = readSections(timeline, { vocabulary: VOCABULARY, complain() {}, matches })[0]!;
    return valuesAt(plainTracks(keyframes, guessPositions(keyframes, hasTarget)), 0);
  };
  try {
    const plain = read(false);
    return hasBlocks ? { ...read(true), ...plain } : plain;
  } catch {
    // A getter or an ease has thrown. The engine meets it again, and reports it.
    return {};
  }
}

/** Reports what only the timeline of an element can say. */
function reportUnusable(mount: Mount): void {
  const { keyframes } = mount.plan;
  for (const { key, path, entries } of keyframes) {
    if (entries.some(({ value }) => value === OWN))
      report(mount, nameIn(path, key), 'a hook has no "own" values. Write the value.');
    for (const value of entries.map((entry) => entry.value).filter(isDynamicValue))
      report(mount, nameIn(path, key), `a hook draws no element, so it takes no ${value.$$spark}().`);
  }
}

/** Returns the way to read a mount's values at its drawn position. */
export function createBlender(): (mount: Mount) => Values {
  let placement: Placement | undefined;
  let tracks: PlainTracks = new Map();
  return (mount) => {
    if (!mount.placement) return {};
    if (mount.placement !== placement) {
      placement = mount.placement;
      tracks = plainTracks(mount.plan.keyframes, placement.positions);
      reportUnusable(mount);
    }
    return valuesAt(tracks, mount.item.progress.position, { resolveColor });
  };
}
