import { elementOf, parentOf } from '../../dom/elements.js';
import { isPrinting, matches } from '../media.js';
import { mountsAround, proxyOf, type Mount } from '../mounts.js';
import type { Job } from './bare-page.js';
import { noteChange } from './changes.js';
import { isCrowded } from './waiting.js';

export function isOn({ plan: { frames, options } }: Mount): boolean {
  return frames.length > 0 && !options.disabled && !(options.media && matches(options.media) === false);
}

/**
 * At rest the page's own states rule, and reading them would take the element over again.
 * But a `position` of ours would hide one that the page now gives it.
 */
export const isRestyleDue = ({ restyle, drawing }: Mount): unknown =>
  restyle === 'now' || (restyle && (!drawing.released || drawing.unposition));

/** Whether this measurement reads a mount's own styles. */
function takeRestyle(mount: Mount): boolean {
  const isNeeded = (!mount.drawing.own && !isCrowded()) || mount.restyle === 'now';
  if (!isNeeded && !isRestyleDue(mount)) return false;
  // Hover styles would be taken for the element's own, so it is read once the pointer has left.
  const isHovered = mount.element.matches(':hover');
  if (isHovered) mount.element.addEventListener('pointerleave', noteChange, { once: true });
  mount.restyle = isHovered ? 'soon' : undefined;
  return isNeeded || !isHovered;
}

const isStrip = (mount: Mount): boolean =>
  mount.plan.writes.movesSideways && mount.plan.options.axis !== 'x' && isOn(mount);

/** Settles what a mount that is on is measured against. */
export function createJob(mount: Mount): Job {
  const { item, element, plan } = mount;
  const { reducedMotion, duration } = plan.options;
  const axis = plan.options.axis || 'y';
  const proxy = proxyOf(mount);
  const strip = axis === 'x' ? mountsAround(parentOf(element)).find(isStrip) : undefined;
  const isMotionReduced =
    reducedMotion === 'always' ||
    (reducedMotion !== 'never' && !!matches('(prefers-reduced-motion: reduce)'));
  return {
    mount,
    axis,
    strip,
    anchor: proxy?.isConnected ? proxy : (!strip && elementOf(item.pin)) || element,
    frame: undefined,
    isMeasured: plan.readsAnchor || !!duration || isMotionReduced || isPrinting(),
    isMotionReduced,
    restyles: takeRestyle(mount),
  };
}
