import { elementOf, lineageOf, parentOf } from '../../dom/elements.js';
import type { Target } from '../item.js';
import { positionOf } from './boxes.js';
import { measurePinsBy } from './locate.js';
import { scaleOf, spanOf } from './ruler.js';
import type { Scroller } from './scroller.js';

/** The stretch of scrolling for which a `SparkPin` holds its children. Its sticky ancestors must be unstuck. */
function pinnedRange({ item, plan }: Target, scroller: Scroller): number[] {
  const pin = elementOf(item.pin);
  if (!pin || !plan.readsAnchor || scroller.axis === 'x') return [];
  const { source, view } = scroller;
  const [stuck = pin, spacer = pin] = pin.children;
  const startOf = (element: Element): number => spanOf(element, scroller, 'y').start;
  const sizeOf = (element: Element): number => spanOf(element, scroller, 'y').size;
  // Sticking goes by the inside of a scroller's padding.
  const restingLine = (sticky: Element): number =>
    ((!view && parseFloat(getComputedStyle(source).paddingTop)) || 0) +
    ((parseFloat(getComputedStyle(sticky).top) || 0) * scaleOf(sticky)) / scaleOf(source);

  // The spacer never sticks, so it tells where the box above it belongs.
  let start = startOf(spacer) - sizeOf(stuck) - restingLine(stuck);
  let end = start + sizeOf(spacer);

  // While something around the pin is stuck, the pin comes no nearer to its own line.
  for (const holder of lineageOf(pin)) {
    if (holder === source) break;
    if (positionOf(holder) !== 'sticky') continue;
    const room = parentOf(holder) ?? holder;
    const sticksAt = startOf(holder) - restingLine(holder);
    const wait = startOf(room) + sizeOf(room) - startOf(holder) - sizeOf(holder);
    if (start >= sticksAt) start += wait;
    if (end > sticksAt) end += wait;
  }
  return [start, end];
}

/** Call wherever a pin can come from. An app that has none is spared this file. */
export const supportPins = (): void => measurePinsBy(pinnedRange);
