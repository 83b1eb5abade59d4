import { version } from 'react';
import { describe } from '../../dom/elements.js';
import type { Cause } from '../browser/inspect.js';
import { PIN } from '../browser/names.js';
import type { Obstacles } from '../compile/compiled.js';

const ON_THE_PAGE: Record<Exclude<Cause, 'sheet'>, string> = {
  edited: 'it has been edited in the inspector',
  panel:
    'CSS would not follow the document from here. An ancestor has overflow: hidden (use overflow: clip) or ' +
    'scrolls by itself, the proxy is no ancestor, or the document hardly scrolls or has a horizontal scroll bar',
  ancestor:
    'its anchor or an ancestor is sticky, fixed, zoomed or transformed, or its pin has padding or a border',
  own: 'it or one of its matches has a transform or an animation of its own',
  order: 'at its present size its keys are not in the order in which they are written',
  reset: 'a cascade layer of the page overrides its timing with !important',
  matches:
    'an element is matched by two timelines, or matches with a stagger, each() or spread() are no siblings or number over 64',
  crowd: 'over 100 elements on this page have a trigger, and the browser would be slow with them',
  overlay: 'it is large and fixed, and could cover the page under reduced motion',
  transition: 'it has a CSS transition, which this browser would start after a jump',
  end: 'the page ends before its trigger, its last key or the end of its pin',
  turns:
    'its matches in view would wait for the turns of others that are hidden, out of view or already shown',
  flat: 'it has no height, and a browser would misplace its keys',
  descendant: 'it moves an element that the engine draws',
};

const UNMATCHED =
  'its style sheet does not apply. It may have an animation of its own or a value that this browser refuses, ' +
  'its keys or its still picture may depend on the size of this viewport, it may be in a shadow tree or a frame, or a Content Security Policy blocks the sheet';

export function reason(cause: Cause, obstacle: string | undefined): string {
  if (cause !== 'sheet') return ON_THE_PAGE[cause];
  if (obstacle) return obstacle;
  return globalThis.CSS?.supports?.('animation-timeline', 'view()')
    ? UNMATCHED
    : 'this browser has no scroll timelines';
}

const REASON = 'data-spark-engine';

/** Writes on an element why the engine draws it, for an app's own tests to find. Development builds log that once. */
export function explain(element: Element, cause: Cause, obstacles: Obstacles | undefined): void {
  const isReact18 = parseInt(version) < 19;
  const obstacle = element.closest(`[${PIN}]`) ? obstacles?.pinned : obstacles?.free;
  const why = isReact18 ? 'React 18 cannot hoist style sheets' : reason(cause, obstacle);
  const before = element.getAttribute(REASON);
  // Writing the same value again would count as a change to the page.
  if (before !== why) element.setAttribute(REASON, why);
  // Nothing is wrong with such an element, so this is no warning. On React 18 it would be said of every one.
  if (process.env.NODE_ENV !== 'production' && !before && !isReact18)
    console.info(`spark-scroll: ${describe(element)} needs the engine, because ${why}.`);
}
