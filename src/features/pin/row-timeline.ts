// The timeline that carries the row of a sliding pin.

const widthOf = (element: Element): number => parseFloat(getComputedStyle(element).width) || 0;

/** The held box is as wide as the row, and the spacer as the frame. It is in px, since `calc()` stays with script. */
export function travelOf(held: Element): number {
  const overflow = widthOf(held) - widthOf(held.nextElementSibling ?? held);
  return getComputedStyle(held).direction === 'rtl' ? overflow : -overflow;
}

/** For each child, the share of the row's travel that brings it to where the row started. Transforms play no part. */
export function childStartsOf(row: Element, travel: number): number[] {
  // An absolute child, or one with no box, has no place in the row.
  const isInRow = (child: Element): child is HTMLElement =>
    !!(child as HTMLElement).offsetParent && getComputedStyle(child).position !== 'absolute';
  const startOf = ({ offsetLeft, offsetWidth, offsetParent }: HTMLElement): number => {
    // The row is their offset parent only while it has a transform.
    const left = offsetLeft - (offsetParent === row ? 0 : (row as HTMLElement).offsetLeft);
    return travel < 0 ? left : (row as HTMLElement).offsetWidth - left - offsetWidth;
  };
  return [...row.children].filter(isInRow).map((child) => startOf(child) / Math.abs(travel));
}

/** Rounded up, since WebKit cuts a scroll offset down to whole px, and 2999.9996 would stop a px short. */
const percentKeyOf = (share: number): string => `${Math.ceil(share * 1e6) / 1e4}%`;

/** `stops` are shares of the way. They get keys with no values, which are places to snap to. */
export function rowTimeline(travel: number, stops: number[] = []): object {
  // A stop at the first child's margin, or within a px of the end, would be one more place to get past.
  const inner = stops.slice(1).filter((share) => share > 0 && (1 - share) * Math.abs(travel) > 1);
  return {
    from: { x: 0 },
    ...Object.fromEntries(inner.map((share) => [percentKeyOf(share), 0])),
    to: { x: travel },
  };
}
