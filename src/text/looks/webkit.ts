import { isWebKit } from '../../dom/webkit.js';
import { BOXES, WHOLE } from '../names.js';
import { contentsOf } from '../pieces.js';

// What WebKit alone gets wrong about text that is cut into boxes.

/** Whether it would count each box of the host as a line of a `line-clamp` on one of these elements. */
export const miscountsLines = (host: Element, elements: Element[]): boolean =>
  isWebKit() &&
  host.hasAttribute(BOXES) &&
  elements.some((element) => parseInt(getComputedStyle(element).webkitLineClamp));

/**
 * Whether it would leave words out when these elements clip their backgrounds to the text. An inline element reaches
 * no box at all, and no element reaches a positioned one, as a child that is one piece may have to be.
 */
export const missesBoxes = (host: Element, clipping: Element[]): boolean =>
  isWebKit() &&
  clipping.length > 0 &&
  (clipping.some((element) => getComputedStyle(element).display === 'inline') ||
    contentsOf(host).wrappers.some((wrapper) => wrapper.hasAttribute(WHOLE) && wrapper.textContent));
