import { isElement } from '../../dom/elements.js';
import type { Undo } from '../../dom/listen.js';
import type { Page, Subject } from '../seam.js';

interface Picker {
  onPoint(subject: Subject | undefined): void;
  /** Undefined when picking is given up. */
  onPick(subject: Subject | undefined): void;
}

function areaOf(element: Element): number {
  const { width, height } = element.getBoundingClientRect();
  return width * height;
}

/** Whether it is under the pointer, but takes none of its events. */
function letsThrough(element: Element, { clientX: x, clientY: y }: MouseEvent): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  if (x < left || x >= right || y < top || y >= bottom) return false;
  const { pointerEvents, visibility } = getComputedStyle(element);
  return pointerEvents === 'none' && visibility === 'visible';
}

/** Until the undo, a click on the page picks the nearest timeline around it, and does nothing else. */
export function startPicking(page: Page, host: Element, { onPoint, onPick }: Picker): Undo {
  const ending = new AbortController();
  const options = { capture: true, signal: ending.signal };
  const isInPanel = (event: Event): boolean => event.composedPath().includes(host);

  function subjectOf(event: Event): Subject | undefined {
    if (isInPanel(event)) return;
    const animated = page.animated();
    // Hooks without a target are on the root, and would catch every click.
    animated.delete(document.documentElement);
    const hit = event
      .composedPath()
      .filter(isElement)
      .find((element) => animated.has(element));
    const passed = [...animated.keys()].filter((element) => letsThrough(element, event as MouseEvent));
    // A decoration may lie over the whole page, so the smallest is taken.
    const [picked] = [...(hit ? [hit] : []), ...passed].sort((a, b) => areaOf(a) - areaOf(b));
    return picked && animated.get(picked);
  }

  function swallow(event: Event): void {
    if (isInPanel(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const subject = event.type === 'click' && subjectOf(event);
    if (subject) onPick(subject);
  }

  for (const type of ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'])
    addEventListener(type, swallow, options);
  addEventListener('pointermove', (event) => onPoint(subjectOf(event)), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && onPick(undefined), options);
  return () => {
    ending.abort();
    onPoint(undefined);
  };
}
