import type { Item } from '../../core/binding/item.js';
import type { Binding, Engine } from '../../core/engine.js';
import { matchOf, type Match } from './groups.js';

/** The matches of one selector of one host. */
export interface SelectorGroup {
  matches: Element[];
  /** It keeps those of removed matches too, so that one that comes back does not fire its passed keys again. */
  bindings: WeakMap<Element, Binding>;
}

/** By the host's item, and by the selector as written. Only `selectors.ts` writes to it. */
export const selectorGroups = new WeakMap<Item, Map<string, SelectorGroup>>();

/** The elements that a host has bound, each with its place in its group. */
export const matchesOf = (parent: Item): [Element, Match][] =>
  [...(selectorGroups.get(parent)?.values() ?? [])].flatMap(({ matches, bindings }) =>
    matches.map((element): [Element, Match] => [element, matchOf(bindings.get(element)!.item)!]),
  );

/** Gives a new element the binding of one that it replaces. */
export function moveBinding({ bindings }: SelectorGroup, old: Element, match: Element): void {
  const binding = bindings.get(old)!;
  bindings.delete(old);
  bindings.set(match, binding);
  if (binding.item.host) binding.attach(match);
}

/** Gives a new element a binding that has come as far as that of another. */
export function copyBinding(engine: Engine, { bindings }: SelectorGroup, old: Element, match: Element): void {
  const { config, progress } = bindings.get(old)!.item;
  const copy = engine.bind(config, null, {});
  const tween = progress.tween && { ...progress.tween };
  Object.assign(copy.item.progress, progress, { tween, keyStates: undefined });
  bindings.set(match, copy);
}
