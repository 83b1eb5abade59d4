import { linear } from '../../keyframes/curves.js';
import type { EaseFunction } from '../../keyframes/ease-names.js';
import { parseEase } from '../../keyframes/ease.js';

/** The places that are tried for the x of each handle. */
const HANDLES = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];

const SAMPLES = 16;

interface Fit {
  handles: [x1: number, y1: number, x2: number, y2: number];
  error: number;
}

const dot = (a: number[], b: number[]): number => a.reduce((sum, value, index) => sum + value * b[index]!, 0);

/** With the x of both handles given, the curve is linear in their y, so least squares finds those. */
function fitWith(x1: number, x2: number, curve: EaseFunction): Fit {
  const ts = Array.from({ length: SAMPLES }, (_, index) => (index + 0.5) / SAMPLES);
  const a = ts.map((t) => 3 * t * (1 - t) ** 2);
  const b = ts.map((t) => 3 * t ** 2 * (1 - t));
  const wanted = ts.map((t, index) => curve(a[index]! * x1 + b[index]! * x2 + t ** 3) - t ** 3);
  const [aa, ab, bb, aw, bw] = [dot(a, a), dot(a, b), dot(b, b), dot(a, wanted), dot(b, wanted)];
  const y1 = (aw * bb - bw * ab) / (aa * bb - ab * ab);
  const y2 = (bw * aa - aw * ab) / (aa * bb - ab * ab);
  const misses = wanted.map((value, index) => a[index]! * y1 + b[index]! * y2 - value);
  return { handles: [x1, y1, x2, y2], error: dot(misses, misses) };
}

/** The `cubic-bezier()` that comes nearest to an ease. */
export function nearestBezier(ease: string): string {
  const curve = parseEase(ease) ?? linear;
  const fits = HANDLES.flatMap((x1) => HANDLES.map((x2) => fitWith(x1, x2, curve)));
  const { handles } = fits.reduce((best, fit) => (fit.error < best.error ? fit : best));
  return `cubic-bezier(${handles.map((value) => +value.toFixed(2)).join()})`;
}
