import type { Item } from '../../core/binding/item.js';

/** The items that React has mounted, and whose commit has yet to run its effects. Components keep it up to date. */
export const awaitingEffects: WeakSet<Item> = new WeakSet();
