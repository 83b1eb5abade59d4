import { EDGES, meetingPoint, type Edge } from './edges.js';
import type { Formula } from './types.js';

/** What the position of a key depends on. All in px, along the scroll axis. */
export interface Geometry {
  /** Where the anchor starts, counted from the scroll origin. */
  start: number;
  size: number;
  viewport: number;
  /** The size of the window, for the units of the same names. */
  vw: number;
  vh: number;
  /** The positions that `'0%'` and `'100%'` stand for. */
  from: number;
  to: number;
  call(formula: Formula, offset: number): number;
}

export type Locate = (geometry: Geometry) => number;

/** Also bounds the time that the pattern below can take. */
const LONGEST = 200;

/** Returns the way to a key's position, or undefined when the text is no key. */
export function parseKey(text: string, formulas: Record<string, Formula>): Locate | undefined {
  const bare = text.replace(/\s/g, '');
  if (!bare || bare.length > LONGEST) return;
  const [, name = '', digits = '0', unit] =
    /^(.*?)(?:((?:^|[+-])-?[\d.]+(?:e[+-]?\d+)?)(px|vh|vw|%)?)?$/.exec(bare)!;
  const amount = +digits.replace(/^\+|^--/, '');
  // With room for what it is multiplied by.
  if (!isFinite(amount * 1e9)) return;

  const offset: Locate = (geometry) =>
    unit && unit !== 'px' ? (amount * geometry[unit === '%' ? 'size' : (unit as 'vw' | 'vh')]) / 100 : amount;
  if (!name) return unit === '%' ? ({ from, to }) => from + ((to - from) * amount) / 100 : offset;
  if (Object.hasOwn(formulas, name)) return (geometry) => geometry.call(formulas[name]!, offset(geometry));
  if (name === 'from' || name === 'to') return (geometry) => geometry[name] + offset(geometry);

  const [, own, other] = (/^([a-z]+)([A-Z][a-z]+)$/.exec(name) ?? []).map(
    (edge) => EDGES[edge.toLowerCase() as Edge],
  ) as [unknown, number, number];
  if (own + other >= 0) {
    return (geometry) =>
      meetingPoint(geometry.start, geometry.size, geometry.viewport, own, other) + offset(geometry);
  }
}

/** The names that a development build suggests for a misspelt key. */
export function keyNames(formulas: Record<string, Formula>): string[] {
  const edges = Object.keys(EDGES);
  const capital = (edge: string): string => edge[0]!.toUpperCase() + edge.slice(1);
  return [
    ...edges.flatMap((own) => edges.map((other) => own + capital(other))),
    ...Object.keys(formulas),
    ...['from', 'to', 'ease'],
  ];
}
