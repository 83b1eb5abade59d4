import type { Mount } from '../../core/binding/mount.js';
import { warn } from '../../core/binding/report.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { SIZE } from '../../core/measure/axis.js';
import { readBoxes, type Boxes } from '../../core/measure/boxes.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { describe, hasLayout, isElement, selfAndAncestors } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';

/** Whether an element scrolls in place of the page. A menu or a code sample is too small for that. */
const standsIn = (element: Element, { source, axis, visibleSize }: Scroller, boxes: Boxes): boolean =>
  element !== source &&
  element[`client${SIZE[axis]}`] > visibleSize / 2 &&
  boxes.canScroll(element, axis) &&
  !element.closest('dialog, [role=dialog], textarea');

/** Where an app is likely to scroll: around its `<main>`, or around what is in the middle of the window. */
function likelyPanels({ source, windowWidth, windowHeight }: Scroller): Element[] {
  const page = source.ownerDocument;
  return [page.querySelector('main'), page.elementFromPoint(windowWidth / 2, windowHeight / 2)].flatMap(
    (element) => (element ? selfAndAncestors(element) : []),
  );
}

function create({ disposables }: Engine): FeatureHooks {
  const stranded = new Set<Mount>();

  function check(candidates: (scroller: Scroller) => Element[], boxes: Boxes): void {
    const panels = new Map<Scroller, Element | undefined>();
    for (const mount of stranded) {
      const { scroller } = mount.placement!;
      if (boxes.canScroll(scroller.source, scroller.axis)) continue;
      if (!panels.has(scroller))
        panels.set(
          scroller,
          candidates(scroller).find((element) => standsIn(element, scroller, boxes)),
        );
      const panel = panels.get(scroller);
      if (!panel) continue;
      stranded.delete(mount);
      warn(
        mount,
        'spark.container',
        `it follows the page, which does not scroll. To follow ${describe(panel)}, pass that element or its ref as container.`,
      );
    }
  }

  /** A panel may get its content later, or lie elsewhere. It is then found by its scroll event. */
  function listenWhileStranded(): void {
    if (!stranded.size) return disposables.stop(stranded);
    disposables.ensure(stranded, () =>
      listen(window, 'scroll', ({ target }) => {
        if (isElement(target)) check(() => [target], readBoxes());
      }),
    );
  }

  return {
    afterMeasure({ jobs, boxes }) {
      if (!hasLayout()) return;
      for (const { mount } of jobs) {
        const { options, readsAnchor } = mount.plan;
        const scroller = mount.placement?.scroller;
        const isStranded =
          mount.item.config.debug &&
          !(readsAnchor || options.container || options.autoplay) &&
          scroller?.view &&
          !scroller.isLocked &&
          !boxes.canScroll(scroller.source, scroller.axis);
        if (isStranded) stranded.add(mount);
        else stranded.delete(mount);
      }
      check(likelyPanels, boxes);
      listenWhileStranded();
    },

    unplaced(mount) {
      if (stranded.delete(mount)) listenWhileStranded();
    },
  };
}

/** For development builds: warns of timelines that follow a page which cannot scroll, beside a panel that does. */
export const stillPage: Feature = {
  name: 'still-page',
  create,
};
