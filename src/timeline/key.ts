import { EDGES, type Edge } from './edges.js';
import type { Formula } from './types.js';

export type Unit = 'px' | '%' | 'vh' | 'vw' | 'rem' | 'svh' | 'lvh' | 'dvh';

/** A distance that is added to a place. `%` is of the anchor's size. */
export interface Offset {
  amount: number;
  unit: Unit;
}

/** What a key means, before anything is measured. */
export type Place = { offset: Offset } & (
  | { kind: 'scrollStart' | 'scrollEnd' }
  /** An edge of the anchor meets an edge of the viewport. Each is a share of a size: top 0, bottom 1. */
  | { kind: 'edges'; anchorEdge: number; viewportEdge: number }
  /** A share of `spark.range`, in percent. */
  | { kind: 'range'; percent: number }
  | { kind: 'custom'; formula: Formula }
);

/** Also bounds the time that the pattern below can take. */
const LONGEST = 200;

/** A name, then a signed number with its unit. Either may be missing. */
const KEY = /^(.*?)(?:((?:^|[+-])-?[\d.]+(?:e[+-]?\d+)?)(px|[sld]?vh|vw|rem|%)?)?$/;

const edgeNamed = (name: string = ''): number | undefined =>
  Object.hasOwn(EDGES, name.toLowerCase()) ? EDGES[name.toLowerCase() as Edge] : undefined;

function placeNamed(name: string, offset: Offset, formulas: Record<string, Formula>): Place | undefined {
  const formula = Object.hasOwn(formulas, name) && formulas[name];
  if (formula) return { kind: 'custom', formula, offset };
  if (name === 'from' || name === 'to') return { kind: 'range', percent: name === 'to' ? 100 : 0, offset };
  if (name === 'scrollStart' || name === 'scrollEnd') return { kind: name, offset };

  const [, first, second] = /^([a-z]+)([A-Z][a-z]+)$/.exec(name) ?? [];
  const anchorEdge = edgeNamed(first);
  const viewportEdge = edgeNamed(second);
  if (anchorEdge !== undefined && viewportEdge !== undefined) {
    return { kind: 'edges', anchorEdge, viewportEdge, offset };
  }
}

/** Returns undefined when the text is no key. A number is an offset from `scrollStart`. */
export function parseKey(text: string, formulas: Record<string, Formula>): Place | undefined {
  const bare = text.replace(/\s/g, '');
  if (!bare || bare.length > LONGEST) return;
  const [, name, digits = '0', unit = 'px'] = KEY.exec(bare) ?? [];
  const amount = +digits.replace(/^\+|^--/, '');
  // With room for what it is multiplied by.
  if (!isFinite(amount * 1e9)) return;

  const offset: Offset = { amount, unit: unit as Unit };
  if (name) return placeNamed(name, offset, formulas);
  return unit === '%'
    ? { kind: 'range', percent: amount, offset: { amount: 0, unit: 'px' } }
    : { kind: 'scrollStart', offset };
}

/** The names that a development build suggests for a misspelt key. */
export function keyNames(formulas: Record<string, Formula>): string[] {
  const edges = Object.keys(EDGES);
  const capital = (edge: string): string => edge.charAt(0).toUpperCase() + edge.slice(1);
  return [
    ...edges.flatMap((own) => edges.map((other) => own + capital(other))),
    ...Object.keys(formulas),
    ...['from', 'to', 'scrollStart', 'scrollEnd', 'ease'],
  ];
}
