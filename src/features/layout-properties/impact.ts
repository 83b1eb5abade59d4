import type { Mount } from '../../core/binding/mount.js';

/**
 * What a timeline does to the space that its element takes: nothing, something that may move others, or something
 * that moves them along its scroller.
 */
export type LayoutImpact = 'steady' | 'changes' | 'pushes';

const impacts = new WeakMap<Mount, LayoutImpact>();

/** Undefined for a mount that is off or has not been tried yet, and for one that names no property of layout. */
export const impactOf = (mount: Mount): LayoutImpact | undefined => impacts.get(mount);

export const changesLayout = (mount: Mount): boolean => (impacts.get(mount) ?? 'steady') !== 'steady';

export function setImpact(mount: Mount, impact: LayoutImpact | undefined): void {
  if (impact) impacts.set(mount, impact);
  else impacts.delete(mount);
}
