import type { ParseContext, PlanDraft } from '../../core/binding/plan.js';
import type { Animator } from '../../keyframes/animator.js';
import { nameIn, OWN, problemWithValue, type Entry } from '../../timeline/parse.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { isDynamicValue, isMatchValue, isMeasuredValue, leavesOf } from '../../values/kinds.js';
import { resolverOf, type Resolver, type Slot } from '../../values/resolve.js';

const resolvers = new WeakMap<Entry, Resolver>();

/** Undefined for an entry that is drawn as it is written. */
export const resolverFor = (entry: Entry): Resolver | undefined => resolvers.get(entry);

export const isSkipped = (value: unknown): boolean => value == null || value === false;

/** Throws `InvalidValue` unless the animator takes all that a value can give. `maker` is the function to name. */
export function checkedResolver(value: unknown, slot: Slot, animator: Animator, maker: string): Resolver {
  const resolver = resolverOf(value, slot);
  for (const leaf of leavesOf(value)) {
    const problem = !isSkipped(leaf) && !isMeasuredValue(leaf) && problemWithValue(slot.name, leaf, animator);
    if (problem) throw new InvalidValue(`${isMatchValue(value) ? value.$$spark : maker}(): ${problem}`);
  }
  return resolver;
}

/** Prepares each value once, for all the matches that share it. */
export function parseValues(draft: PlanDraft, { source, sections, complain }: ParseContext): PlanDraft {
  for (const { key, path, entries } of [draft, ...sections].flatMap(({ keyframes }) => keyframes)) {
    for (const entry of entries) {
      const { name, value } = entry;
      if (!isDynamicValue(value)) continue;
      try {
        resolvers.set(entry, checkedResolver(value, { key, name }, source.config.animator, value.$$spark));
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        complain(nameIn(path, key), error.message);
        // Leaving it out could leave the property with only a value that hides the element.
        resolvers.set(entry, () => OWN);
      }
    }
  }
  return draft;
}
