import type { Engine } from '../../core/engine.js';
import { combine, listen, type Undo } from '../../dom/listen.js';
import { listenToScrollIntoView } from '../../dom/scroll-into-view.js';
import { clamp } from '../../keyframes/values.js';
import { animateScroll } from '../animate-scroll/animate-scroll.js';
import { awaitsRow } from '../container-animation/awaits-row.js';

/** The least and the most that a row may have travelled for an element to be aligned as asked, in px. */
function travelsShowing(row: Element, element: Element, opening: number, inline: string): [number, number] {
  const outer = row.getBoundingClientRect();
  const { left, right, width } = element.getBoundingClientRect();
  const atStart = getComputedStyle(row).direction === 'rtl' ? outer.right - right : left - outer.left;
  const atEnd = atStart + width - opening;
  const only = { start: atStart, center: (atStart + atEnd) / 2, end: atEnd }[inline];
  return only === undefined ? [Math.min(atStart, atEnd), Math.max(atStart, atEnd)] : [only, only];
}

/**
 * A browser cannot scroll a sliding pin's row, so it leaves what `scrollIntoView()` or a link asks for off screen.
 * This then scrolls to where the row has carried it into view. `spacer` is as wide as the part of the row that shows.
 */
export function slideIntoView(engine: Engine, row: Element, spacer: Element): Undo {
  function show(
    element: Element,
    { inline = 'nearest', block, behavior = 'auto' }: ScrollIntoViewOptions,
  ): void {
    if (element === row || !row.contains(element)) return;
    engine.flush();
    const [mount] = engine.mounts.on(row);
    const opening = spacer.getBoundingClientRect().width;
    const overflow = row.getBoundingClientRect().width - opening;
    if (!mount?.placement || !opening || overflow < 1) return;

    const { start, end, scroller } = mount.placement;
    const positionAt = (travel: number): number => start + (end - start) * clamp(travel / overflow, 0, 1);
    const [least, most] = travelsShowing(row, element, opening, inline);
    const now = clamp(scroller.position, start, end);
    const goal = clamp(now, positionAt(least), positionAt(most));
    // It shows already, and the browser has done the rest, such as scrolling a list inside a card.
    if (block === 'nearest' && goal === now && !awaitsRow(engine, element, mount)) return;
    animateScroll(engine, scroller, () => Math.round(goal), { behavior });
  }

  function onHashChange(): void {
    const target = row.querySelector(':target');
    if (target) show(target, {});
  }

  return combine([listenToScrollIntoView(show), listen(window, 'hashchange', onHashChange)]);
}
