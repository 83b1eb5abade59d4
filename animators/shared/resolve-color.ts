import type { ColorResolver } from '../../src/keyframes/color.js';

let pen: OffscreenCanvasRenderingContext2D | null | undefined;

/** A canvas reads any sRGB colour back as hex or `rgba()`, and does so without touching the page. */
export const resolveColor: ColorResolver = (text) => {
  if (!globalThis.CSS?.supports?.('color', text) || /^(var|env|inherit|initial|unset|revert)/.test(text))
    return;
  // These depend on the element, which a canvas knows nothing of.
  if (/current|var\(|light-dark/i.test(text) || !globalThis.OffscreenCanvas) return text;
  pen ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!pen) return text;
  pen.fillStyle = text;
  return pen.fillStyle;
};
