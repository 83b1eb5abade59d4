import { isElement } from '../../dom/elements.js';
import type { Undo } from '../../dom/listen.js';
import type { Page, Subject } from '../seam.js';

interface Picker {
  onPoint(subject: Subject | undefined): void;
  /** Undefined when picking is given up. */
  onPick(subject: Subject | undefined): void;
}

/** Until the undo, a click on the page picks the nearest timeline around it, and does nothing else. */
export function startPicking(page: Page, host: Element, { onPoint, onPick }: Picker): Undo {
  const ending = new AbortController();
  const options = { capture: true, signal: ending.signal };
  const isInPanel = (event: Event): boolean => event.composedPath().includes(host);

  function subjectOf(event: Event): Subject | undefined {
    // Hooks without a target are on the root, and would catch every click.
    for (const target of isInPanel(event) ? [] : event.composedPath()) {
      const subject = isElement(target) && target !== document.documentElement && page.subjectOn(target);
      if (subject) return subject;
    }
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
