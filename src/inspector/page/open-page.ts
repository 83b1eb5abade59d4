import { inDocumentOrder } from '../../dom/elements.js';
import { combine, listen } from '../../dom/listen.js';
import { inspectEngine } from '../../inspection/inspect-engine.js';
import { unique } from '../../keyframes/values.js';
import type { Page, PageListener, Subject } from '../seam.js';
import {
  cssSubject,
  elementsWithSheets,
  isOfCss,
  isOfSheet,
  SHEET_ATTRIBUTES,
  type CssSubject,
} from './css-subject.js';

const hasElements = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
  [...addedNodes, ...removedNodes].some((node) => node instanceof Element);

/** Starts to follow the page's timelines. */
export function openPage(listener: PageListener): Page {
  const { onSubjects, onLayout, onFrame } = listener;
  const inspection = inspectEngine(listener);
  const ofCss = new WeakMap<Element, CssSubject>();

  function cssSubjectOn(element: Element): Subject {
    if (!ofCss.has(element)) ofCss.set(element, cssSubject(element, inspection));
    const subject = ofCss.get(element)!;
    subject.follow();
    return subject;
  }

  function subjects(): Subject[] {
    const inEngine = inspection
      .subjects()
      .map((subject) =>
        subject.kind === 'engine' && isOfCss(subject.element) ? cssSubjectOn(subject.element) : subject,
      );
    return unique([...inEngine, ...elementsWithSheets().map(cssSubjectOn)]).sort((a, b) =>
      a.element === b.element ? a.id - b.id : inDocumentOrder(a.element, b.element),
    );
  }

  function animated(): Map<Element, Subject> {
    // Of two on one element, a hook that draws nothing gives way.
    const all = subjects().sort((a, b) => +(b.kind === 'hook') - +(a.kind === 'hook'));
    const found = new Map(all.map((subject) => [subject.element, subject]));
    for (const [match, host] of inspection.hosts())
      if (!found.has(match) && found.has(host)) found.set(match, found.get(host)!);
    return found;
  }

  // The engine knows nothing of what style sheets draw, and may not be running at all.
  const mutations = new MutationObserver((records) => {
    if (records.some((record) => record.attributeName || hasElements(record))) onSubjects();
  });
  mutations.observe(document, { subtree: true, childList: true, attributeFilter: SHEET_ATTRIBUTES });
  const sizes = globalThis.ResizeObserver && new ResizeObserver(onLayout);
  sizes?.observe(document.body);

  const close = combine([
    inspection.close,
    listen(window, 'scroll', onFrame),
    listen(window, 'animationstart animationend', (event) => isOfSheet(event) && onFrame()),
    listen(window, 'resize', onLayout),
    () => mutations.disconnect(),
    () => sizes?.disconnect(),
  ]);
  return { subjects, animated, flush: inspection.flush, unnoticed: inspection.unnoticed, close };
}
