import { isTransformPart } from '../../keyframes/property.js';
import { commonProperty, isCustomProperty, isMovement, onlyPaints } from '../../keyframes/traits.js';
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
}

/** The browser spells out the shorthands, and drops what is no CSS at all. */
function longhandsOf(styles: string[]): string[] {
  const { style } = document.createElement('p');
  for (const css of styles) style.setProperty(css, 'inherit');
  return Array.from(style);
}

/** A word that is no function's name, a variable, or a length in terms of the font. */
const RELATIVE = /\b[a-z]{3,}\b(?![(-])|var\(|\d(em|ch|ex|lh)/i;

/** Adds what one entry says. A measured value may turn out to be `'own'`. */
function addEntry(writes: Writes, { name, value: written }: Entry): void {
  const named = commonProperty(name);
  if (named.isAttribute) writes.affected.push(named.id);
  else if (!writes.styles.includes(named.css)) writes.styles.push(named.css);
  if (isTransformPart(named)) writes.parts.push(named.id);

  for (const leaf of leavesOf(written)) {
    const value = isMeasuredValue(leaf) ? OWN : leaf;
    const text = typeof value === 'string' ? value : '';
    if (name.endsWith('Percent') || text.includes('%')) writes.partsInPercent.push(named.id);
    if (value === OWN) writes.ownStyles.push(named.css);
    writes.dependsOnElement ||= RELATIVE.test(text);
  }
}

export function describeWrites(entries: Entry[]): Writes {
  const writes: Writes = {
    entries,
    styles: [],
    affected: [],
    parts: [],
    partsInPercent: [],
    ownStyles: [],
    dependsOnElement: false,
    namesLayout: false,
    mayChangeLayout: false,
    mayMove: false,
  };
  for (const entry of entries) addEntry(writes, entry);
  const { styles, affected: attributes } = writes;
  const longhands = longhandsOf(styles);
  const mayChangeLayout = !longhands.every(onlyPaints);
  return {
    ...writes,
    affected: unique([...styles, ...longhands, ...attributes]),
    namesLayout: mayChangeLayout && longhands.some((css) => !onlyPaints(css) && !isCustomProperty(css)),
    mayChangeLayout,
    mayMove: mayChangeLayout || styles.some(isMovement) || attributes.length > 0,
  };
}
