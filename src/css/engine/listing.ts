import { ourAnimations } from '../browser/animations.js';

let listing: CSSAnimation[] | undefined;

/** The animations of all our sheets. Elements that are handed over together share one listing, which is costly. */
export function listedAnimations(): CSSAnimation[] {
  if (!listing) queueMicrotask(() => (listing = undefined));
  return (listing ??= ourAnimations(document));
}
