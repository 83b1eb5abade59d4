import { NEAR, STEP } from './draw/compositor.js';
import type { Mount } from './mounts.js';
import type { Page } from './page.js';

/** Whether a mount's own styles are worth reading again where scrolling now is. */
export function isRestyleDue({ restyle, placement, drawing: { released }, plan }: Mount): boolean {
  if (!restyle || restyle === 'now' || !placement) return !!restyle;
  // At rest the page's own states rule. Reading them would take the element over again.
  if (released && (released.includes('transform') || !plan.writes.parts.size)) return false;
  const { position } = placement.scroller;
  return (
    restyle === 'soon' || (position > placement.start - NEAR - STEP && position < placement.end + NEAR + STEP)
  );
}

/** Whether this measurement reads a mount's own styles. */
export function takeRestyle({ schedule }: Page, mount: Mount): boolean {
  const { element, drawing, plan } = mount;
  const isNeeded = !drawing.own || mount.restyle === 'now';
  if (!isNeeded && !isRestyleDue(mount)) return false;
  // Hover styles would be taken for the element's own, so it is read once the pointer has left.
  const isHovered = plan.writes.styles.length > 0 && element.matches(':hover');
  if (isHovered) element.addEventListener('pointerleave', schedule.requestCheck, { once: true });
  mount.restyle = isHovered ? 'soon' : undefined;
  return isNeeded || !isHovered;
}
