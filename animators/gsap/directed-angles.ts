import { RENAMED } from '../../src/keyframes/gsap-names.js';
import { property } from '../../src/keyframes/property.js';

/** GSAP's angles that say which way to turn: `'270_short'`, `'90deg_cw'`, `'1.5rad_ccw'`. */
const DIRECTED = /^-?\d*\.?\d+(?:deg|rad|turn)?_(short|cw|ccw)$/;

/** The transform function of a name that turns the element, such as `rotateX`. */
function turnOf(name: string): string | undefined {
  const { call } = property(RENAMED[name] ?? name);
  return call?.startsWith('rotate') ? call : undefined;
}

export const isDirected = (name: string, value: unknown): value is string =>
  typeof value === 'string' && DIRECTED.test(value) && !!turnOf(name);

function toDegrees(angle: unknown): number {
  const text = String(angle);
  const perUnit = text.includes('turn') ? 360 : /\drad/.test(text) ? 180 / Math.PI : 1;
  return (parseFloat(text) || 0) * perUnit;
}

/** The plain angle that lies the way that `directed` asks for from `start`. */
function arrival(start: number, directed: string): number {
  const change = toDegrees(directed) - start;
  const lessThanTurn = change % 360;
  if (directed.endsWith('_cw')) return start + (change >= 0 ? change : (lessThanTurn + 360) % 360);
  if (directed.endsWith('_ccw')) return start + (change <= 0 ? change : (lessThanTurn - 360) % 360);
  return start + (Math.abs(lessThanTurn) < 180 ? lessThanTurn : lessThanTurn - 360 * Math.sign(change));
}

/** Returns a function that takes an element's values in the order of their keys, and makes directed angles plain. */
export function createAngleResolver(): (name: string, value: unknown) => unknown {
  const latest = new Map<string, number>();
  return (name, value) => {
    const turn = turnOf(name);
    if (!turn) return value;
    const plain = isDirected(name, value) ? arrival(latest.get(turn) ?? 0, value) : value;
    latest.set(turn, toDegrees(plain));
    return plain;
  };
}
