import { align } from '../../keyframes/align.js';
import type { Track } from './tracks.js';

/** The browser switches between two images half-way. The engine blends the numbers and colours in them. */
const PICTURE = /gradient\(|image(-set)?\(/i;

/** The engine blends colours in sRGB. The browser does so only between hex, named, `rgb()`, `hsl()` and `hwb()` ones. */
const MODERN_COLOR = /\b((ok)?(lab|lch)|color(-mix)?|light-dark)\(|\(\s*from\b/i;

/** These may stand for a colour of any kind. A filter has one only in a shadow. */
const UNKNOWN = /var\(|currentcolor/i;
const HOLDS_COLOR = /(color|shadow|^fill|^stroke|^background|^outline|^border)$/;

/** The browser blends transform lists number by number only where they have the same plain functions. */
function isOneShape(values: string[]): boolean {
  const lists = values.filter((list) => list !== 'none');
  const shapes = new Set(lists.map((list) => list.match(/[a-z]\w*\(|,/gi)?.join('')));
  return shapes.size < 2 && !/matrix|rotate3d|perspective|var\(/i.test(lists.join());
}

function pairBlendsAlike(css: string, from: string, to: string): boolean {
  const both = `${from} ${to}`;
  if (from === to) return true;
  if (PICTURE.test(both) || MODERN_COLOR.test(both)) return false;
  if (UNKNOWN.test(both) && (HOLDS_COLOR.test(css) || /shadow/i.test(both))) return false;
  // Where filters differ, the engine fades one out and the other in, and the browser switches.
  return !(css.endsWith('filter') && align(from, to, css).isUnpaired);
}

/** Whether the browser shows the same between a track's keys as the engine does. */
export function blendsAlike({ property: { id, css }, points }: Track): boolean {
  const values = points.flatMap(({ value, sources }) => sources ?? value).map(String);
  if (new Set(values).size === 1) return true;
  // The browser clamps opacity before it blends, and blends a perspective by its inverse.
  if (id === 'opacity') return !values.some((value) => +value < 0 || +value > 1);
  if (id === 'perspective') return false;
  if (id === 'transform') return isOneShape(values);
  return values.every((value, index) => !index || pairBlendsAlike(css, values[index - 1]!, value));
}
