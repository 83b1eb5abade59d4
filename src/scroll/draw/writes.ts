import { NUMERIC, RENAMED } from '../../keyframes/gsap-names.js';
import { hasWord } from '../../keyframes/names.js';
import { isTransformPart, property } from '../../keyframes/property.js';
import { unique } from '../../keyframes/values.js';
import type { Entry } from '../../timeline/parse.js';

/** What drawing a timeline does to its element. */
export interface Writes {
  /** The CSS properties that it names. */
  styles: string[];
  /** Those, the longhands of the shorthands among them, and its attributes as `attr.name`. */
  affected: string[];
  /** The transform functions that it names, and `transform` if it names the whole. */
  parts: string[];
  /** Those of the parts that have a value in percent. */
  partsInPercent: string[];
  /** Whether it can change layout, as far as the names tell. */
  mayChangeLayout: boolean;
  /** Whether it can move or resize the element, by a transform or in any other way. */
  mayMove: boolean;
  /** Whether it has anything that reduced motion holds still. */
  hasMovement: boolean;
  movesSideways: boolean;
}

/** A property that has one of these words in its name leaves layout alone. */
const PAINT_WORDS = [
  'opacity',
  'transform',
  'filter',
  'background',
  'color',
  'shadow',
  'radius',
  'clip',
  'mask',
  'fill',
  'stroke',
  'visibility',
  'outline',
  'index',
];

const SIDEWAYS = ['translateX', 'transform', 'translate', 'left'];

const commonProperty = (name: string): ReturnType<typeof property> =>
  property(RENAMED[name] ?? NUMERIC[name] ?? name);

/** What reduced motion holds still. */
export const isMovement = (name: string): boolean =>
  ['transform', 'translate', 'motion-path'].includes(commonProperty(name).css);

export function describeWrites(entries: Entry[]): Writes {
  const properties = entries.map((entry) => commonProperty(entry.name));
  const attributes = properties.filter((named) => named.isAttribute).map((named) => named.id);
  const styles = unique(properties.filter((named) => !named.isAttribute).map((named) => named.css));
  const inPercent = entries.filter(
    ({ name, value }) => name.endsWith('Percent') || (typeof value === 'string' && value.includes('%')),
  );

  // The browser spells out the shorthands, and drops what is no CSS at all.
  const { style } = document.createElement('p');
  for (const css of styles) style.setProperty(css, 'inherit');
  const longhands = Array.from(style);
  const mayChangeLayout = longhands.some((css) => css.startsWith('--') || !hasWord(css, PAINT_WORDS));
  const hasMovement = styles.some(isMovement);

  return {
    styles,
    affected: unique([...styles, ...longhands, ...attributes]),
    parts: properties.filter(isTransformPart).map((named) => named.id),
    partsInPercent: inPercent.map((entry) => commonProperty(entry.name).id),
    mayChangeLayout,
    mayMove: mayChangeLayout || hasMovement || attributes.length > 0,
    hasMovement,
    movesSideways: properties.some((named) => SIDEWAYS.includes(named.id)),
  };
}
