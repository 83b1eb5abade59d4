import { SIDE } from '../../core/measure/axis.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { LABEL_HEIGHT, placeLabel } from './labels.js';
import type { Mark } from './marks.js';

/** A mark with the colour of its element. */
export interface Colored extends Mark {
  color: string;
}

/** How far, in px, a line runs on past its label, which may have had to step aside. */
const OVERHANG = 24;

function part(style: string): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText = `position:absolute;box-sizing:border-box;${style}`;
  return element;
}

/** What a scroller shows, in the window's coordinates. */
function viewOf({ source, view }: Scroller): DOMRect {
  const { x, y } = source.getBoundingClientRect();
  const [left, top] = view ? [0, 0] : [x + source[`client${SIDE.x}`], y + source[`client${SIDE.y}`]];
  return new DOMRect(left, top, source.clientWidth, source.clientHeight);
}

/** The elements that show one scroller's marks. `taken` gains the boxes of their labels. */
export function linesOf(scroller: Scroller, marks: Colored[], taken: DOMRect[]): HTMLElement[] {
  const { axis, sign, visibleSize } = scroller;
  const view = viewOf(scroller);
  const inWindow = (at: number): number =>
    view[axis] + Math.min(sign < 0 ? visibleSize - at : at, visibleSize - 1);

  /** A line through `at`, across all of `span`. */
  const line = (at: number, span: DOMRect, stroke: string): HTMLElement =>
    part(
      axis === 'y'
        ? `top:${at}px;left:${span.left}px;width:${span.width}px;border-top:1px ${stroke}`
        : `left:${at}px;top:${view.top}px;height:${span.bottom - view.top}px;border-left:1px ${stroke}`,
    );

  function labelledLine({ label, position, share, color }: Colored): HTMLElement[] {
    const distance = position - scroller.position + share * visibleSize;
    if (distance < 0 || distance > visibleSize) return [];
    const at = inWindow(distance);
    const box = placeLabel(label, axis, at, view, taken);
    taken.push(box);
    const chip = part(
      `position:fixed;z-index:1;left:${box.left}px;top:${box.top}px;width:${box.width}px;padding:0 4px;` +
        `font:11px/${LABEL_HEIGHT}px monospace;white-space:nowrap;overflow:hidden;text-overflow:ellipsis;` +
        `direction:ltr;text-align:left;color:#fff;background:${color}`,
    );
    chip.textContent = label;
    const span = new DOMRect(box.left - OVERHANG, box.top, box.width + OVERHANG, box.height + OVERHANG);
    const solid = line(at, span, `solid ${color}`);
    solid.append(chip);
    return [solid];
  }

  const shares = new Set(marks.map(({ share }) => share));
  const dashed = [...shares].map((share) => line(inWindow(share * visibleSize), view, 'dashed #868e96'));
  return [...dashed, ...marks.flatMap(labelledLine)];
}
