import { isSystemColor, type ColorResolver } from './color.js';

/** A canvas ignores what is no colour, and so keeps this one. */
const UNCHANGED = '#010203';

let pen: OffscreenCanvasRenderingContext2D | null | undefined;

/** A canvas reads any sRGB colour back as hex or `rgba()`, and does so without touching the page. */
export const resolveColor: ColorResolver = (text) => {
  pen ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d');
  // These depend on the element, which a canvas knows nothing of.
  if (!pen || /currentcolor|light-dark/i.test(text) || isSystemColor(text)) return;
  pen.fillStyle = UNCHANGED;
  pen.fillStyle = text;
  if (pen.fillStyle !== UNCHANGED) return pen.fillStyle;
};
