import type { Mount } from '../../core/binding/mount.js';
import type { Engine } from '../../core/engine.js';
import type { Frame } from '../../core/loop/frame.js';
import { isSamePlacement, type Placement } from '../../core/measure/placement.js';
import { remeasure } from '../../core/measure/remeasure.js';
import { unique } from '../../keyframes/values.js';
import { matchOf } from './groups.js';

// The pieces of a text have the keys of their host. So measuring the host alone is enough, each time that a word is
// added or anything else on the page changes.

/** The host of a piece that is drawn, and needs no measuring but for its keys. A share gives each piece keys of its own. */
function hostOf({ mounts, changes }: Engine, mount: Mount): Mount | undefined {
  const { parent } = mount.item;
  if (!parent?.sharesAnchor || !parent.item.description.pieces || matchOf(mount.item)?.group.stagger?.share)
    return;
  const isSettled = mount.isRendered && !mount.mustRestyle && !changes.dirty.has(mount);
  if (isSettled && !mount.plan.writes?.mayChangeLayout) return mounts.of(parent.item);
}

/**
 * Whether only the end of the text has moved, as when it grows. A timed timeline then starts at the same position, and
 * can be measured later.
 */
const startsAlike = (own: Placement, ofHost: Placement): boolean =>
  own.start === ofHost.start &&
  isSamePlacement({ ...own, exit: ofHost.exit, positions: ofHost.positions }, ofHost);

/** As `remeasure`, but for pieces whose host shows that nothing has changed for them. */
export function remeasureByHost(engine: Engine, frame: Frame, mounts: readonly Mount[]): number {
  const { changes } = engine;
  const mayBeRestyled = changes.restyleTest();
  const hosts = mounts.map((mount) => {
    const host = hostOf(engine, mount);
    return host && !mayBeRestyled(mount) ? host : undefined;
  });
  const drift = remeasure(engine, frame, unique(mounts.map((mount, at) => hosts[at] ?? mount)));

  let isBehind = false;
  const moved = mounts.filter((mount, at) => {
    const placement = hosts[at]?.placement;
    if (!placement || !mount.placement) return !!hosts[at];
    // A piece whose values could have changed is dirty, or has been queued with its new number.
    const ofHost = { ...placement, values: mount.placement.values };
    if (isSamePlacement(mount.placement, ofHost)) mount.measuredAt = changes.version;
    else if (mount.plan.options.duration && startsAlike(mount.placement, ofHost)) isBehind = true;
    else return true;
    return false;
  });
  if (isBehind) changes.measureAllLater();
  return Math.max(drift, remeasure(engine, frame, moved));
}
