/** A box in viewport coordinates. A measured one is the element's `DOMRect`. */
export interface Rect {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
  readonly width: number;
  readonly height: number;
}

/** What formulas get while there is nothing to measure: on the server, and in the render that creates the element. */
export const defaultRect: Rect = { top: 0, bottom: 0, left: 0, right: 0, width: 0, height: 0 };

export interface Measurement {
  rect: Rect;
  element: Element;
}

// An empty object, not null, so that a formula can read `element.clientHeight` without a guard.
export const UNMEASURED: Measurement = { rect: defaultRect, element: {} as Element };

export const measure = (element: Element | null | undefined): Measurement =>
  element ? { rect: element.getBoundingClientRect(), element } : UNMEASURED;
