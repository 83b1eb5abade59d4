import { property } from '../../keyframes/property.js';
import type { Entry } from '../../timeline/parse.js';

/** What drawing a timeline does to its element. */
export interface Writes {
  /** The CSS properties that it names. */
  styles: string[];
  /** Those, and the longhands of the shorthands among them. */
  affected: string[];
  attributes: string[];
  /** The transform functions that it names, and `transform` if it names the whole. */
  parts: Set<string>;
  /** Those of the parts that have a value in percent. */
  partsInPercent: Set<string>;
  /** Whether it can change layout, as far as the names tell. */
  mayChangeLayout: boolean;
  /** Whether it can move or resize the element, by a transform or in any other way. */
  mayMove: boolean;
  movesSideways: boolean;
}

/** GSAP's names for what has a common name too. */
const COMMON_NAMES: Record<string, string | undefined> = {
  alpha: 'opacity',
  autoAlpha: 'opacity',
  xPercent: 'x',
  yPercent: 'y',
  rotationX: 'rotateX',
  rotationY: 'rotateY',
  rotationZ: 'rotate',
  transformPerspective: 'perspective',
};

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
  'z-index',
];

const SIDEWAYS = ['translateX', 'transform', 'translate', 'left', 'right', 'margin-left'];

const commonProperty = (name: string): ReturnType<typeof property> => property(COMMON_NAMES[name] ?? name);

/** What reduced motion holds still. */
export const isMovement = (name: string): boolean =>
  ['transform', 'translate', 'motion-path'].includes(commonProperty(name).css);

export function describeWrites(entries: Entry[]): Writes {
  const styles = new Set<string>();
  const attributes = new Set<string>();
  const parts = new Set<string>();
  const partsInPercent = new Set<string>();
  let movesSideways = false;
  for (const { name, value } of entries) {
    const { id, css, isAttribute } = commonProperty(name);
    (isAttribute ? attributes : styles).add(css);
    movesSideways ||= SIDEWAYS.includes(id);
    if (isAttribute || css !== 'transform') continue;
    parts.add(id);
    if (name.endsWith('Percent') || (typeof value === 'string' && value.includes('%')))
      partsInPercent.add(id);
  }

  // The browser spells out the shorthands, and drops what is no CSS at all.
  const { style } = document.createElement('p');
  for (const css of styles) style.setProperty(css, 'inherit');
  const longhands = Array.from(style);

  const mayChangeLayout = longhands.some(
    (css) => css.startsWith('--') || !PAINT_WORDS.some((word) => css.includes(word)),
  );

  return {
    styles: [...styles],
    affected: [...new Set([...styles, ...longhands])],
    attributes: [...attributes],
    parts,
    partsInPercent,
    mayChangeLayout,
    mayMove: mayChangeLayout || attributes.size > 0 || [...styles].some(isMovement),
    movesSideways,
  };
}
