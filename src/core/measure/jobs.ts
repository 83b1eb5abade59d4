import { ownerOf, type Target } from '../binding/item.js';
import { canKeepOwnStyle } from '../binding/lifecycle.js';
import type { Mount } from '../binding/mount.js';
import { offCauseOf } from '../binding/off-cause.js';
import type { Engine } from '../engine.js';
import { windowOf } from './axis.js';
import type { Job } from './measurement.js';

const NO_TAGS: readonly string[] = [];

/**
 * Whether a measurement reads a mount's own styles. `mayDiffer` tells whether a change to the page may have altered
 * them.
 */
function needsRestyle(engine: Engine, mount: Mount, mayDiffer: (mount: Mount) => boolean): boolean {
  const { writes } = mount.plan;
  if (!writes) return false;
  if (!canKeepOwnStyle(engine, mount)) return true;
  // A size of `'own'` depends on the content, which can change with no mutation of the element itself.
  const hasOwnSize = writes.namesLayout && writes.ownStyles.length > 0;
  return hasOwnSize || mayDiffer(mount);
}

/** The elements that a timeline's `'#id …'` keys name, as far as they exist. */
export function findNamed(mount: Target): Map<string, Element> | undefined {
  const { ids } = mount.plan;
  if (!ids.length) return;
  const owner = ownerOf(mount);
  const root = owner.getRootNode() as Partial<NonElementParentNode>;
  return new Map(
    ids.flatMap((id) => {
      const element = root.getElementById?.(id) ?? owner.ownerDocument.getElementById(id);
      return element ? [[id, element] as const] : [];
    }),
  );
}

/** Settles what a mount is measured against, as far as its own description says. */
export function createJob(engine: Engine, mount: Mount, mayDiffer: (mount: Mount) => boolean): Job {
  const { element, plan } = mount;

  const matches = (query: string): boolean | undefined => engine.media.matches(query, windowOf(element));
  const offCause = offCauseOf(plan, matches);

  const found = offCause ? undefined : engine.mounts.proxyOf(mount);
  const proxy = found?.isConnected ? found : undefined;
  return {
    mount,
    proxy,
    offCause,
    restyles: !offCause && needsRestyle(engine, mount, mayDiffer),
    alsoMeasured: undefined,
    dependsOn: undefined,
    axis: plan.options.axis || 'y',
    anchor: proxy ?? ownerOf(mount),
    offsetFrame: undefined,
    readsAnchorBox: plan.readsAnchor,
    named: findNamed(mount),
    scrollsWith: undefined,
    tags: NO_TAGS,
    defaultRange: undefined,
    readsEnd: plan.readsEnd,
    maxScroll: undefined,
    scroller: undefined,
    placement: undefined,
  };
}
