import { lineageOf, parentOf } from '../../dom/elements.js';
import type { Range } from '../progress/keys.js';
import type { Ruler } from './ruler.js';
import type { Scroller } from './scroller.js';

/** The stretch of scrolling for which a `SparkPin` holds its children. Its sticky ancestors must be unstuck. */
export function pinnedRange(
  pin: Element,
  scroller: Scroller,
  ruler: Ruler,
  stickies: Set<Element>,
): Range | undefined {
  const { source, view } = scroller;
  const stuck = pin.firstElementChild;
  const spacer = pin.lastElementChild;
  if (!stuck || !spacer) return;
  // Sticking goes by the inside of a scroller's padding.
  const padding = view ? 0 : parseFloat(getComputedStyle(source).paddingTop) || 0;
  const restingLine = (sticky: Element): number =>
    padding + (parseFloat(getComputedStyle(sticky).top) || 0) * ruler.scale(sticky, scroller);

  // The spacer never sticks, so it tells where the box above it belongs.
  const travel = ruler.span(spacer, scroller, 'y');
  let start = travel.start - ruler.span(stuck, scroller, 'y').size - restingLine(stuck);
  let end = start + travel.size;

  // While something around the pin is stuck, the pin comes no nearer to its own line.
  for (const ancestor of lineageOf(pin)) {
    const parent = parentOf(ancestor);
    if (ancestor === source || !parent) break;
    if (!stickies.has(ancestor)) continue;
    const box = ruler.span(ancestor, scroller, 'y');
    const room = ruler.span(parent, scroller, 'y');
    const sticksAt = box.start - restingLine(ancestor);
    const wait = room.start + room.size - box.start - box.size;
    if (start >= sticksAt) start += wait;
    if (end > sticksAt) end += wait;
  }
  return { start, end };
}
