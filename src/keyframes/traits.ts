import { NUMERIC, RENAMED } from './gsap-names.js';
import { hasWord } from './names.js';
import { property, type Property } from './property.js';

// What each CSS property does to an element and to the page. Every entry point goes by this one table.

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
  'object',
];

/** The property that a keyframe's name writes, with GSAP's names taken for their common ones. */
export const commonProperty = (name: string): Property => property(RENAMED[name] ?? NUMERIC[name] ?? name);

export const isCustomProperty = (css: string): boolean => css.startsWith('--');

/** Whether it moves no box. A custom property may stand for anything. */
export const onlyPaints = (css: string): boolean => !isCustomProperty(css) && hasWord(css, PAINT_WORDS);

/** What reduced motion holds still. */
export const isMovement = (name: string): boolean =>
  ['transform', 'translate', 'motion-path'].includes(commonProperty(name).css);

/** Any value of these but `none` makes an element the containing block of its absolute and fixed children. */
export const makesContainingBlock = (css: string): boolean =>
  ['transform', 'filter', 'backdrop-filter', 'translate'].includes(css);

/** These read as px even when they are `auto`, so equal now does not mean equal later. */
export const hidesAuto = (css: string): boolean => css === 'width' || css === 'height';
