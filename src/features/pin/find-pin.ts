import { ownerOf, sourceOf } from '../../core/binding/item.js';
import type { Mount } from '../../core/binding/mount.js';
import { elementOf, inherited, parentOf } from '../../dom/elements.js';
import { HELD, heldIn } from '../../dom/pin-markup.js';

/** Returns the way to find the pin that a mount follows, for one state of the page. */
export function pinFinder(): (mount: Mount) => Element | undefined {
  const pinAround = inherited<Element | undefined>((element, outer) =>
    element.hasAttribute(HELD) ? parentOf(element) : outer,
  );
  return (mount) => {
    const { pin } = sourceOf(mount.item);
    if (pin === false) return;
    const outer = elementOf(pin);
    const inReact = outer && (heldIn(outer)?.parentElement ?? outer);
    const parent = parentOf(ownerOf(mount));
    const inPage = parent && pinAround(parent);
    // React's context reaches into portals, and the page's tree into other roots. The nearer of the two counts.
    return inPage && (!inReact || inReact.contains(inPage)) ? inPage : inReact;
  };
}

export const isAnyInPin = (mounts: readonly Mount[]): boolean => mounts.some(pinFinder());
