import type { Target } from '../../core/binding/item.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { windowOf } from '../../core/measure/axis.js';
import type { Media } from '../../core/measure/media.js';
import { REDUCED } from './tags.js';

export const prefersLessMotion = (media: Media, element: Element): boolean =>
  !!media.matches('(prefers-reduced-motion: reduce)', windowOf(element));

export function wantsLessMotion(media: Media, { element, plan }: Target): boolean {
  const { reducedMotion } = plan.options;
  if (reducedMotion === 'always' || reducedMotion === 'never') return reducedMotion === 'always';
  return prefersLessMotion(media, element);
}

export const anyWantsLessMotion = (mounts: readonly Mount[], { media }: Engine): boolean =>
  mounts.some((mount) => wantsLessMotion(media, mount));

const create = ({ media }: Engine): FeatureHooks => ({
  resolveAnchor({ mount, tags }) {
    // Movement holds where the anchor is in the middle of the view, so that has to be known.
    if (wantsLessMotion(media, mount)) return { readsAnchorBox: true, tags: [...tags, REDUCED] };
  },
});

/** `spark.reducedMotion`: tags the timelines whose motion is to be reduced. Each feature then does its part. */
export const reducedMotion: Feature = {
  name: 'reduced-motion',
  after: ['pin'],
  isNeededBy: anyWantsLessMotion,
  create,
};
