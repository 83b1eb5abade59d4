import { unique } from '../../keyframes/values.js';
import type { Mount } from '../binding/mount.js';
import type { Engine } from '../engine.js';
import type { Frame } from '../loop/frame.js';
import { remeasure } from '../measure/remeasure.js';
import { MAX_DRIFT } from './changes.js';

/** If this many mounts from all over the page are where they were, the rest are taken to be too, for a while. */
const SAMPLE = 24;

function sampleOf(mounts: readonly Mount[]): Mount[] {
  const gap = Math.ceil(mounts.length / SAMPLE);
  return Array.from({ length: Math.ceil(mounts.length / gap) || 0 }, (_, index) => mounts[index * gap]!);
}

/** Measures as much as the changes to the page call for by now. */
export function measureDue(engine: Engine, frame: Frame): void {
  const { changes, trackers, mounts } = engine;
  const extent = changes.takeDue();
  if (!extent) return;
  const outdated = (some: readonly Mount[]): Mount[] => some.filter((mount) => changes.isOutdated(mount));
  if (extent === 'all') return void remeasure(engine, frame, outdated(mounts.all()));

  const near = [...trackers.all()].flatMap((tracker) => tracker.near(MAX_DRIFT));
  const some = extent === 'near' ? near : unique([...near, ...changes.dirty, ...sampleOf(mounts.all())]);
  const shortcut = engine.features.active.findLast((hooks) => hooks.remeasureOutdated)?.remeasureOutdated;
  const drift = shortcut ? shortcut(frame, outdated(some)) : remeasure(engine, frame, outdated(some));
  if (changes.noteDrift(drift)) measureDue(engine, frame);
}
