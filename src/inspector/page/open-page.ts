import { DRAWN, OFF } from '../../css/browser/names.js';
import { tasks } from '../../css/browser/tasks.js';
import { inDocumentOrder } from '../../dom/elements.js';
import { combine, listen } from '../../dom/listen.js';
import { HELD, ROW } from '../../dom/pin-markup.js';
import { Media } from '../../scroll/measure/media.js';
import { pageEngine } from '../../scroll/page-engine.js';
import type { Mount } from '../../scroll/state/mount.js';
import type { Page, PageListener, Subject } from '../seam.js';
import { engineSubject } from './engine-subject.js';
import type { Surroundings } from './plain-layout.js';
import { sheetSubject } from './sheet-subject.js';

const ON_SHEET = `[${DRAWN}]:not([${OFF}])`;

/** A match has its host's, and those that move a pin's own boxes are not the user's. */
const hasTimeline = ({ item, element }: Mount): boolean =>
  !item.member && !!item.description.timeline && !element.hasAttribute(HELD) && !element.hasAttribute(ROW);

/** Starts to follow the page's timelines. It only listens: nothing is measured for it. */
export function openPage({ onSubjects, onLayout, onFrame }: PageListener): Page {
  const engine = pageEngine();
  const around: Surroundings = { engine, media: new Media(onLayout) };
  const known = new WeakMap<Mount | Element, Subject>();
  let count = 0;

  function remembered(key: Mount | Element, make: (id: number) => Subject): Subject {
    if (!known.has(key)) known.set(key, make(++count));
    return known.get(key)!;
  }
  const ofMount = (mount: Mount): Subject => remembered(mount, (id) => engineSubject(id, mount, around));
  const ofSheet = (element: Element): Subject =>
    remembered(element, (id) => sheetSubject(id, element, around));
  const isOnSheet = (element: Element): boolean => !!tasks.get(element)?.task && element.matches(ON_SHEET);

  // The engine knows nothing of what style sheets draw, and may not be running at all.
  const mutations = new MutationObserver((records) => {
    const hasElements = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
      [...addedNodes, ...removedNodes].some((node) => node instanceof Element);
    if (records.some((record) => record.attributeName || hasElements(record))) onSubjects();
  });
  mutations.observe(document, { subtree: true, childList: true, attributeFilter: [DRAWN, OFF] });
  const sizes = globalThis.ResizeObserver && new ResizeObserver(onLayout);
  sizes?.observe(document.body);

  const close = combine([
    engine.use(() => ({ committed: onSubjects, measured: onLayout, end: onFrame })),
    listen(window, 'scroll', onFrame),
    listen(window, 'resize', onLayout),
    () => mutations.disconnect(),
    () => sizes?.disconnect(),
    () => around.media.stop(),
  ]);

  return {
    subjects: () =>
      [
        ...engine.mounts.all().filter(hasTimeline).map(ofMount),
        ...[...document.querySelectorAll(ON_SHEET)].filter(isOnSheet).map(ofSheet),
      ].sort((a, b) => (a.element === b.element ? a.id - b.id : inDocumentOrder(a.element, b.element))),

    subjectOn(element) {
      const mounts = engine.mounts.on(element);
      const lead = mounts.find(({ item }) => item.member)?.item.member?.lead;
      const mount = mounts.find(hasTimeline) ?? (lead && engine.mounts.of(lead));
      if (mount) return ofMount(mount);
      if (isOnSheet(element)) return ofSheet(element);
    },

    flush: () => engine.flush(),

    unnoticed(change) {
      const resume = engine.observers.pause();
      change();
      resume();
    },

    close,
  };
}
