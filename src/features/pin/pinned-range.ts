import type { Boxes } from '../../core/measure/boxes.js';
import type { Measurer } from '../../core/measure/measurer.js';
import type { Scroller } from '../../core/measure/scroller.js';
import type { Range } from '../../core/progress/keys.js';
import { parentOf, selfAndAncestors } from '../../dom/elements.js';

/** The range of scrolling for which a `SparkPin` holds its children. Its sticky ancestors must be unstuck. */
export function pinnedRange(
  pin: Element,
  scroller: Scroller,
  { boxes, measurer }: { boxes: Boxes; measurer: Pick<Measurer, 'spanOf' | 'scaleOf'> },
): Range {
  const { source, view } = scroller;
  const [stuck = pin, spacer = pin] = pin.children;
  const startOf = (element: Element): number => measurer.spanOf(element, scroller, 'y').start;
  const sizeOf = (element: Element): number => measurer.spanOf(element, scroller, 'y').size;
  // Sticking goes by the inside of a scroller's padding.
  const restingLine = (sticky: Element): number =>
    ((!view && parseFloat(getComputedStyle(source).paddingTop)) || 0) +
    ((parseFloat(getComputedStyle(sticky).top) || 0) * measurer.scaleOf(sticky)) / measurer.scaleOf(source);

  // The spacer never sticks, so it tells where the box above it belongs.
  let start = startOf(spacer) - sizeOf(stuck) - restingLine(stuck);
  let end = start + sizeOf(spacer);

  // While something around the pin is stuck, the pin comes no nearer to its own line.
  for (const ancestor of selfAndAncestors(pin)) {
    if (ancestor === source) break;
    if (boxes.positionOf(ancestor) !== 'sticky') continue;
    const room = parentOf(ancestor) ?? ancestor;
    const sticksAt = startOf(ancestor) - restingLine(ancestor);
    const wait = startOf(room) + sizeOf(room) - startOf(ancestor) - sizeOf(ancestor);
    if (start >= sticksAt) start += wait;
    if (end > sticksAt) end += wait;
  }
  return { start, end };
}
