import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Boxes } from '../../core/measure/boxes.js';
import type { RevertScope } from '../../core/measure/measurement.js';
import { unique } from '../../keyframes/values.js';
import { findImpacts } from './find-impacts.js';
import { changesLayout, impactOf, setImpact } from './impact.js';
import { keepScroll } from './keep-scroll.js';
import { suspendScrollAnchoring } from './scroll-anchoring.js';

/** Whether a mount's timeline may change the size of its element, as far as is known. */
const mayResize = (mount: Mount): boolean =>
  !!mount.plan.writes?.mayChangeLayout && impactOf(mount) !== 'steady';

const isMoving = ({ item }: Mount): boolean => item.progress.velocity !== 0;

/** Leaves out those that are fixed, unless an anchor is too: they can move no other. */
function thatMoveAnchors(resizing: Mount[], { anchors, boxes }: RevertScope): Element[] {
  const elements = resizing.map(({ element }) => element);
  const inFlow = elements.filter((element) => !boxes.isFixed(element));
  return inFlow.length < elements.length && anchors.some(boxes.isFixed) ? elements : inFlow;
}

/**
 * Whether its timelines may change an anchor's offsets. `findImpacts` tests only elements in the flow, so for others it
 * is assumed.
 */
function losesOffsets(mounts: readonly Mount[], anchor: Element, boxes: Boxes): boolean {
  if (!mounts.some(({ plan }) => plan.writes?.mayChangeLayout)) return false;
  return mounts.some(mayResize) || !['static', 'relative'].includes(boxes.positionOf(anchor));
}

function create(engine: Engine): FeatureHooks {
  const { mounts } = engine;
  /** The mounts that are drawn, and change layout. */
  const resizing = new Set<Mount>();
  const isOurResize = (element: Element): boolean =>
    mounts.on(element).some((mount) => resizing.has(mount) && isMoving(mount));

  return {
    ...suspendScrollAnchoring(engine, resizing),

    beforeRevert(scope, { frame }) {
      const { anchors, elements, restyled, boxes } = scope;
      const moving = thatMoveAnchors([...resizing], scope);
      const cleared = unique([...restyled, ...moving, ...elements]);
      keepScroll(
        frame,
        scope,
        cleared.filter((element) => mounts.on(element).some(mayResize)),
      );
      return [...moving, ...anchors.filter((anchor) => losesOffsets(mounts.on(anchor), anchor, boxes))];
    },

    afterMeasure(measurement) {
      findImpacts(engine, measurement);
      for (const { mount } of measurement.jobs) {
        if (changesLayout(mount)) resizing.add(mount);
        else resizing.delete(mount);
      }
    },

    unplaced(mount) {
      resizing.delete(mount);
      setImpact(mount, undefined);
    },

    // A timeline that changes a size does so in every frame in which it moves, and that is no change to the page.
    filterResizes(elements) {
      const isPushing = [...resizing].some((mount) => impactOf(mount) === 'pushes' && isMoving(mount));
      if (isPushing) engine.changes.measureAllLater();
      return isPushing ? [] : elements.filter((element) => !isOurResize(element));
    },
  };
}

/** Timelines that animate a size or a margin: keys are measured without them, and they lose no scroll offset. */
export const layoutProperties: Feature = {
  name: 'layout-properties',
  // `findImpacts` draws timelines at other positions, so these must have read the page before.
  after: ['class-actions', 'defer-offscreen', 'layout-reports', 'script-animations'],
  isUsedBy: ({ writes }) => !!writes?.mayChangeLayout,
  create,
};
