// What a `SparkPin`'s markup and the engine agree on.
//
//   plain:    pin > [held > children, spacer]
//   sliding:  frame > pin > [held > row > children, spacer, gauge]
//
// With `slide={false}` it has the boxes of a sliding one, less the gauge, and the row is not marked.

/** Marks the box that a `SparkPin` holds still. Its parent is the pin, and its next sibling gives the pin its length. */
export const HELD = 'data-spark-held';

/** On the held box of a pin that does not always hold: the media query under which it does. */
export const HOLDS_WHEN = 'data-spark-holds-when';

/** Marks the row that a sliding pin carries sideways. */
export const ROW = 'data-spark-row';

/** On the row, once script carries it. Until then its sheet does, where it can. */
export const CARRIED = 'data-spark-carried';

/** On the outer element of a pin with `top="center"`: the `top` that centres its held box, once that is measured. */
export const CENTER_TOP = '--spark-pin-center';

/** The held box of the `SparkPin` that has this outer element. */
export function heldIn(outer: Element): Element | undefined {
  const first = outer.firstElementChild;
  return [first, first?.firstElementChild].find((box) => box?.hasAttribute(HELD)) ?? undefined;
}

export const rowIn = ({ firstElementChild: first }: Element): Element | undefined =>
  first?.hasAttribute(ROW) ? first : undefined;
