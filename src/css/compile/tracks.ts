import { spell } from '../../../animators/shared/paint.js';
import { property, type Property } from '../../keyframes/property.js';
import { sample, toStops } from '../../keyframes/track.js';
import { isUsable, numeric, type Sample } from '../../keyframes/values.js';
import { OWN, type ParsedKeyframe } from '../../timeline/parse.js';
import { isDynamicValue } from '../../values/kinds.js';
import { sheetValueOf, type SheetValue } from './match-values.js';
import { NeedsEngine } from './needs-engine.js';
import { evaluate, sumOf, TALL, TYPICAL, type Setting, type Sizes, type Sum } from './sum.js';
import { isSafe } from './text.js';
import type { Numbering } from './turns.js';

/** A key as written, and where it lies. */
export interface Key {
  key: string;
  sum: Sum;
  /** In px, and unlike those of `sum` not squeezed by a stagger. */
  shift?: number;
}

/** One property's part of a keyframe. */
export interface Point extends Key, SheetValue {
  /** Set for `'own'`. Then `value` is what most elements have, where there is such a value. */
  isOwn: boolean;
  /** Eases the segment that arrives here. */
  ease: string;
}

export interface Track {
  property: Property;
  /** In the order that they have on the page that is expected. Never empty. */
  points: Point[];
}

export const moved = <Moved extends Key>(key: Moved, px: number): Moved => ({
  ...key,
  shift: (key.shift ?? 0) + px,
});

/** Where sizes settle the order of keys, the order in which they are written tells which sizes the author expects. */
function expectedSizes(sums: Sum[]): Sizes {
  const isAscending = (sizes: Sizes): boolean =>
    sums.every((sum, index) => !index || evaluate(sums[index - 1]!, sizes) < evaluate(sum, sizes));
  return [TYPICAL, TALL].find(isAscending) ?? TYPICAL;
}

/** In a keyframe, the value that the element has without animations. */
export const OWN_VALUE = 'revert-layer';

/** No value of these holds a colour or an image, so the browser blends any own value as the engine does. */
const SHAPE_OR_NUMBER = /^(clip-path|stroke-dashoffset|stroke-width|.+-radius|.+-opacity)$/;

/** An element with a transform of its own goes to the engine, so there `'own'` is the transform that does nothing. */
function usualValue({ id, css, call }: Property): Sample {
  if (css === 'opacity' || call.startsWith('scale')) return 1;
  if (id === 'transform' || id === 'filter') return 'none';
  if (call && call !== 'perspective') return 0;
  if (SHAPE_OR_NUMBER.test(css)) return OWN_VALUE;
  throw new NeedsEngine(`only script can tell how its own "${id}" blends`);
}

function checked(name: string, written: unknown, numbering: Numbering | undefined): SheetValue {
  const value = written === OWN ? usualValue(property(name)) : numeric(written);
  const { css, isAttribute } = property(name);
  if (isAttribute || !/^-?[a-z][a-z-]*$/.test(css)) throw new NeedsEngine(`it animates "${name}"`);
  if (isDynamicValue(value)) return sheetValueOf(value, property(name), numbering);
  if (typeof value === 'number' ? isUsable(value) : typeof value === 'string' && isSafe(value)) {
    return { value: value as Sample };
  }
  throw new NeedsEngine(`a value of "${name}" cannot go into a style sheet`);
}

function inOrder(keyframes: ParsedKeyframe[], setting: Setting): (ParsedKeyframe & Key)[] {
  const placed = keyframes.map((keyframe) => ({ ...keyframe, sum: sumOf(keyframe.place, setting) }));
  const sizes = expectedSizes(placed.map(({ sum }) => sum));
  return placed.sort((a, b) => evaluate(a.sum, sizes) - evaluate(b.sum, sizes));
}

/** The keys in order, one for each place. */
export const keysOf = (keyframes: ParsedKeyframe[], setting: Setting): Key[] => [
  ...new Map(inOrder(keyframes, setting).map(({ key, sum }) => [JSON.stringify(sum), { key, sum }])).values(),
];

/** One track for each property, with the parts of the transform in the order that they are applied. */
export function tracksOf(keyframes: ParsedKeyframe[], setting: Setting, numbering?: Numbering): Track[] {
  const tracks = new Map<string, Track>();
  for (const { key, sum, entries } of inOrder(keyframes, setting)) {
    for (const { name, value, ease } of entries) {
      const track = tracks.get(property(name).id) ?? { property: property(name), points: [] };
      tracks.set(track.property.id, track);
      track.points.push({
        key,
        sum,
        ...checked(name, value, numbering),
        isOwn: value === OWN,
        ease: ease as string,
      });
    }
  }
  return [...tracks.values()].sort((a, b) => a.property.order - b.property.order);
}

/** What the engine draws for a track at a position, on a page of these sizes. */
export function valueOn(sizes: Sizes, { property, points }: Track, position: number): Sample {
  const stops = toStops(
    points.map(({ sum, value, ease }) => ({ position: evaluate(sum, sizes), value, ease })),
  );
  return sample(stops, position, { css: property.call || property.css, unit: property.unit });
}

/** The value of one CSS property, from the tracks that write it. */
export function cssValue(tracks: Track[], valueOf: (track: Track) => Sample): string {
  const parts = tracks.map((track) => spell(track.property, valueOf(track)));
  return parts.filter((part) => part !== 'none').join(' ') || 'none';
}

/** The value of one CSS property at a key that its tracks share. */
export function valueAtKey(tracks: Track[], index: number): string {
  const isOwn = tracks.some(({ property, points }) => points[index]!.isOwn && property.css !== 'transform');
  return isOwn ? OWN_VALUE : cssValue(tracks, ({ points }) => points[index]!.value);
}

/** The tracks of each CSS property. Only `transform` can have several. */
export function byProperty(tracks: Track[]): [css: string, tracks: Track[]][] {
  const names = new Set(tracks.map(({ property }) => property.css));
  return [...names].map((css) => [css, tracks.filter(({ property }) => property.css === css)]);
}
