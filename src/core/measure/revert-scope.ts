import { parentOf, selfAndAncestors } from '../../dom/elements.js';
import { unique } from '../../keyframes/values.js';
import { ownerOf } from '../binding/item.js';
import type { Engine } from '../engine.js';
import { readBoxes } from './boxes.js';
import type { Job, RevertScope } from './measurement.js';

/**
 * The ancestors of these elements. Each distinct parent is walked once, so a long list costs little more than one item.
 */
export const ancestorsOf = (elements: Iterable<Element>): Element[] =>
  unique(unique(Array.from(elements, parentOf)).flatMap(selfAndAncestors));

/** The elements beside its anchor whose boxes a job reads. */
export const otherElementsOf = ({ named, alsoMeasured = [] }: Job): readonly Element[] =>
  named ? [...named.values(), ...alsoMeasured] : alsoMeasured;

/** Works out which elements the jobs read, and has those watched from now on. */
export function findScope({ observers }: Engine, jobs: readonly Job[]): RevertScope {
  const anchors = new Set<Element>();
  const inPanels: Element[] = [];
  const involved = new Set<Element>();
  const restyled: Element[] = [];
  let readsEnd = false;

  for (const job of jobs) {
    const owner = ownerOf(job.mount);
    involved.add(owner).add(job.anchor);
    if (job.readsAnchorBox) anchors.add(job.anchor);
    if (job.proxy) observers.noteForeignAnchor(job.proxy);
    for (const named of otherElementsOf(job)) {
      involved.add(named);
      anchors.add(named);
      observers.noteForeignAnchor(named);
    }
    // A panel need not hold the anchor that is measured against it, so what is around the panel counts too.
    if (job.mount.plan.options.container) inPanels.push(owner);
    if (job.restyles) restyled.push(job.mount.element);
    readsEnd ||= job.readsEnd;
  }

  const ancestors = ancestorsOf(involved);
  for (const ancestor of ancestors) observers.watchAncestor(ancestor);
  const aroundAnchors = ancestorsOf([...anchors, ...inPanels]);
  const elements = unique([...aroundAnchors, ...anchors]);
  return {
    anchors: [...anchors],
    aroundAnchors,
    elements,
    ancestors,
    restyled,
    readsEnd,
    boxes: readBoxes(),
  };
}
