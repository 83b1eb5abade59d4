import { isTransformPart } from '../../keyframes/property.js';
import {
  commonProperty,
  isCustomProperty,
  isMovement,
  movesSideways,
  onlyPaints,
} from '../../keyframes/traits.js';
import { unique } from '../../keyframes/values.js';
import { OWN, type Entry } from '../../timeline/parse.js';
import { isMeasuredValue, leavesOf } from '../../values/kinds.js';

/** What drawing a timeline does to its element. */
export interface Writes {
  /** What it was worked out from. */
  entries: Entry[];
  /** The CSS properties that it names. */
  styles: string[];
  /** Those, the longhands of the shorthands among them, and its attributes as `attr.name`. */
  affected: string[];
  /** The transform functions that it names, and `transform` if it names the whole. */
  parts: string[];
  /** Those of the parts that have a value in percent. */
  partsInPercent: string[];
  /** The CSS properties that are `'own'` at some key. */
  ownStyles: string[];
  /** Whether a value may come out otherwise when the element's own styles change, as `'own'` or `Canvas` do. */
  dependsOnElement: boolean;
  /** Whether it names a property of layout. */
  namesLayout: boolean;
  /** Whether it does that, or names a custom property, which may stand for one. */
  mayChangeLayout: boolean;
  /** Whether it can move or resize the element, by a transform or in any other way. */
  mayMove: boolean;
  /** Whether it has anything that reduced motion holds still. */
  hasMovement: boolean;
  movesSideways: boolean;
}

/** The browser spells out the shorthands, and drops what is no CSS at all. */
function longhandsOf(styles: string[]): string[] {
  const { style } = document.createElement('p');
  for (const css of styles) style.setProperty(css, 'inherit');
  return Array.from(style);
}

/** A word that is no function's name, a variable, or a length in terms of the font. */
const RELATIVE = /\b[a-z]{3,}\b(?![(-])|var\(|\d(em|ch|ex|lh)/i;

/** An entry once for each value that an element may get from it. A measured one may turn out to be `'own'`. */
const possibleEntries = (entry: Entry): Entry[] =>
  leavesOf(entry.value).map((value) => ({ ...entry, value: isMeasuredValue(value) ? OWN : value }));

export function describeWrites(entries: Entry[]): Writes {
  const possible = entries.flatMap(possibleEntries);
  const propertiesOf = (some: Entry[]): ReturnType<typeof commonProperty>[] =>
    some.map(({ name }) => commonProperty(name));
  const properties = propertiesOf(entries);
  const attributes = properties.filter((named) => named.isAttribute).map((named) => named.id);
  const styles = unique(properties.filter((named) => !named.isAttribute).map((named) => named.css));
  const inPercent = possible.filter(
    ({ name, value }) => name.endsWith('Percent') || (typeof value === 'string' && value.includes('%')),
  );
  const longhands = longhandsOf(styles);
  const mayChangeLayout = !longhands.every(onlyPaints);
  const hasMovement = styles.some(isMovement);

  return {
    entries,
    styles,
    affected: unique([...styles, ...longhands, ...attributes]),
    parts: properties.filter(isTransformPart).map((named) => named.id),
    partsInPercent: propertiesOf(inPercent).map((named) => named.id),
    ownStyles: propertiesOf(possible.filter(({ value }) => value === OWN)).map((named) => named.css),
    dependsOnElement: possible.some(({ value }) => typeof value === 'string' && RELATIVE.test(value)),
    namesLayout: longhands.some((css) => !onlyPaints(css) && !isCustomProperty(css)),
    mayChangeLayout,
    mayMove: mayChangeLayout || hasMovement || attributes.length > 0,
    hasMovement,
    movesSideways: properties.some(movesSideways),
  };
}
