// The values that differ from element to element. They are resolved to plain values before any animator sees them.

/** The result of `each`, `spread` or `random`. It is plain data, so a Server Component can send it. */
export interface MatchValue<T = unknown> {
  readonly $$spark: 'each' | 'spread' | 'random';
  /** The list of `each`, or the two ends of the others. */
  readonly values: readonly T[];
}

/** An element's place among the matches of its selector, or the pieces of its text. Any other element is 0 of 1. */
export interface Match {
  /** From 0, in document order. The words of one line share theirs. */
  index: number;
  count: number;
}

/** What the function of `computed` is given. */
export interface ComputedContext extends Match {
  element: Element;
  /** The element's box inside the content of its scroller, as if nothing were scrolled or animated by us. */
  rect: DOMRect;
  /** The visible size of the scroller. */
  viewport: { width: number; height: number };
}

/** What the engine knows while it measures an element. */
export interface MeasureContext extends ComputedContext {
  /** The box of what `findTarget` gave, taken as `rect` is. Undefined while that is not displayed. */
  targetRect: DOMRect | undefined;
}

/** The result of `computed`, or a member of that of `fit`. It brings its own code, which so stays out of other bundles. */
export interface MeasuredValue<T = unknown> {
  readonly $$spark: 'computed' | 'fit';
  /** The argument that it was made from. While that is the same, a render needs no new measurement. */
  readonly argument?: unknown;
  /** Another element whose box it needs. It must not read layout. */
  findTarget?(element: Element, index: number): Element;
  /** Absent if it was made in a Server Component, which cannot send functions. It must not write to the page. */
  measure?(context: MeasureContext): T;
}

/** Either kind. `each` may list further ones, and the function of `computed` may return those that are data. */
export type DynamicValue<T = unknown> = MatchValue<T | DynamicValue<T>> | MeasuredValue<T | MatchValue<T>>;
