import { EDGES, meetingPoint, type Edge } from './edges.js';
import type { Offset, Place } from './position.js';
import type { Formula } from './types.js';
import type { Unit } from './unit.js';

export type { Place };

/** Also bounds the time that the pattern below can take. */
const LONGEST = 200;

/** A name, then a signed number with its unit. Either may be missing. */
const KEY = /^(.*?)(?:((?:^|[+-])-?[\d.]+(?:e[+-]?\d+)?)(px|[sld]?vh|vw|rem|%)?)?$/;

const edgeNamed = (name: string = ''): number | false => Object.hasOwn(EDGES, name) && EDGES[name as Edge];

/** A share of `spark.range`, in percent. */
const inRange = (percent: number, offset: Offset): Place => ({
  kind: 'range',
  offset,
  locate: ({ from, to }, px) => from + ((to - from) * percent) / 100 + px,
});

function placeNamed(name: string, offset: Offset, formulas: Record<string, Formula>): Place | undefined {
  const formula = Object.hasOwn(formulas, name) && formulas[name];
  if (formula)
    return { kind: 'anchor', offset, isCustom: true, locate: (geometry, px) => geometry.call(formula, px) };
  if (!name || name === 'scrollStart') return { kind: 'scrollStart', offset, locate: (_, px) => px };
  if (name === 'scrollEnd') return { kind: 'scrollEnd', offset, locate: ({ max }, px) => max + px };
  if (name === 'from' || name === 'to') return inRange(name === 'to' ? 100 : 0, offset);

  const [, first, second] = /^([a-z]+)([A-Z][a-z]+)$/.exec(name) ?? [];
  const anchorEdge = edgeNamed(first);
  const viewportEdge = edgeNamed(second?.toLowerCase());
  if (anchorEdge === false || viewportEdge === false) return;
  return {
    kind: 'anchor',
    offset,
    locate: ({ start, size, viewport }, px) =>
      meetingPoint(start, size, viewport, anchorEdge, viewportEdge) + px,
  };
}

/** A number is an offset from `scrollStart`. */
function parsePlace(text: string, formulas: Record<string, Formula>): Place | undefined {
  const bare = text.replace(/\s/g, '');
  if (!bare || bare.length > LONGEST) return;
  const [, name = '', digits = '0', unit = 'px'] = KEY.exec(bare) ?? [];
  const amount = +digits.replace(/^\+|^--/, '');
  // With room for what it is multiplied by.
  if (!isFinite(amount * 1e9)) return;

  if (!name && unit === '%') return inRange(amount, { amount: 0, unit: 'px' });
  return placeNamed(name, { amount, unit: unit as Unit }, formulas);
}

/** Returns undefined when the text is no key. */
export function parseKey(text: string, formulas: Record<string, Formula>): Place | undefined {
  const plain = parsePlace(text, formulas);
  const [, id, rest = ''] = (!plain && /^\s*#(\S+)\s(.*)/.exec(text)) || [];
  if (!id) return plain;
  const place = parsePlace(rest, formulas);
  return place && { ...place, id };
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
