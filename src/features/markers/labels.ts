import type { Axis } from '../../core/measure/axis.js';

export const LABEL_HEIGHT = 14;

/** Of 11px monospace, which WebKit rounds up. A label gets the width that is worked out here, so nothing has to be measured. */
const CHARACTER = 7;
const PADDING = 8;
const GAP = 2;

const overlaps = (a: DOMRect, b: DOMRect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Beside a level line, at the far side of the view: further in while there is room, and then a row further off. */
function besideLevelLine(y: number, width: number, view: DOMRect, taken: DOMRect[]): DOMRect {
  const isBelow = y < view.top + view.height * 0.8;
  const box = new DOMRect(view.right - width, isBelow ? y : y - LABEL_HEIGHT, width, LABEL_HEIGHT);
  for (;;) {
    const other = taken.find((other) => overlaps(box, other));
    if (!other) return box;
    box.x = other.left - GAP - width;
    if (box.x >= view.left) continue;
    box.x = view.right - width;
    box.y += isBelow ? LABEL_HEIGHT + GAP : -LABEL_HEIGHT - GAP;
  }
}

/** Beside an upright line, as high as there is room. */
function besideUprightLine(x: number, width: number, view: DOMRect, taken: DOMRect[]): DOMRect {
  const left = x + width > view.right ? Math.max(x - width, view.left) : x;
  const box = new DOMRect(left, view.top, width, LABEL_HEIGHT);
  while (taken.some((other) => overlaps(box, other))) box.y += LABEL_HEIGHT + GAP;
  return box;
}

/** Finds a label the place nearest to its line, which is at `at`, where it covers none that is `taken`. */
export function placeLabel(text: string, axis: Axis, at: number, view: DOMRect, taken: DOMRect[]): DOMRect {
  const width = Math.min(Math.ceil(text.length * CHARACTER) + PADDING, view.width);
  return (axis === 'y' ? besideLevelLine : besideUprightLine)(at, width, view, taken);
}
