import type { Place } from '../../timeline/key.js';
import { positionOf, type Geometry } from '../../timeline/position.js';

/** A page of ordinary sizes, in px. Its members are all the lengths that a key can depend on. */
export const TYPICAL = {
  /** Where the anchor starts, unless that is the pin. */
  anchor: 2000,
  size: 200,
  viewport: 800,
  /** The furthest scroll position. */
  max: 6000,
  /** Where the pin starts, and its two props. */
  pin: 2000,
  top: 0,
  length: 800,
  // One of each unit.
  vh: 8,
  svh: 8,
  lvh: 8,
  dvh: 8,
  vw: 10,
  rem: 16,
  px: 1,
};

export type Term = keyof typeof TYPICAL;
export type Sizes = Record<Term, number>;

/** The same, with an anchor that is much taller than the viewport. */
export const TALL: Sizes = { ...TYPICAL, size: 2400 };

/** A scroll position as a linear combination of the lengths in `Sizes`: the factor of each. */
export type Sum = Record<Term, number>;

/** What an element's keys are read against. */
export interface Setting {
  isPinned: boolean;
  /** The name of the element's own view timeline. */
  own: string;
  /** The name of the proxy's view timeline. */
  proxy: string | undefined;
  range: Place[];
}

const TERMS = /* @__PURE__ */ Object.keys(TYPICAL) as Term[];

const byTerm = (valueOf: (term: Term) => number): Sum =>
  Object.fromEntries(TERMS.map((term) => [term, Math.round(valueOf(term) * 1e9) / 1e9])) as Sum;

export const difference = (a: Sum, b: Sum): Sum => byTerm((term) => a[term] - b[term]);

export const evaluate = (sum: Sum, sizes: Sizes): number =>
  TERMS.reduce((total, term) => total + sum[term] * sizes[term], 0);

/** Whether a sum has no other terms than these. */
export const hasOnly = (sum: Sum, ...terms: Term[]): boolean =>
  TERMS.every((term) => !sum[term] || terms.includes(term));

function geometryOf(sizes: Sizes, { isPinned, proxy, range }: Setting): Geometry {
  const { size, viewport, max, pin, top, length } = sizes;
  const start = isPinned && !proxy ? pin : sizes.anchor;
  const geometry: Geometry = {
    start,
    size,
    viewport,
    max,
    from: isPinned ? pin - top : start - viewport,
    to: isPinned ? pin - top + length : start + size,
    hundred: (unit) => sizes[unit] * 100,
    // This entry point has no custom formulas.
    call: () => NaN,
  };
  const [from = geometry.from, to = geometry.to] = range.map((place) => positionOf(place, geometry));
  return { ...geometry, from, to };
}

/** A position is linear in each length, so the engine's own arithmetic tells the share of each. */
export function sumOf(place: Place, setting: Setting): Sum {
  const withOneOf = (only: Term): number =>
    positionOf(
      place,
      geometryOf(
        byTerm((term) => +(term === only)),
        setting,
      ),
    );
  const px = withOneOf('px');
  return byTerm((term) => (term === 'px' ? px : withOneOf(term) - px));
}

function page(viewport: number, vw: number, rem: number, boxes: Partial<Sizes>): Sizes {
  const vh = viewport / 100;
  return { ...TYPICAL, ...boxes, viewport, vh, svh: vh, lvh: vh, dvh: vh, vw, rem };
}

/** Pages that differ in every length. What comes out the same on all of them does not depend on sizes. */
export const PAGES: readonly Sizes[] = [
  TYPICAL,
  /* @__PURE__ */ page(400, 4, 20, { anchor: 900, size: 1900, max: 9100, pin: 700, top: 70, length: 310 }),
  /* @__PURE__ */ page(1300, 25, 10, { anchor: 5300, size: 10, max: 7700, pin: 5100, top: 9, length: 4100 }),
];
