import type { Feature } from './engine.js';

/** Sorts features so that each follows those that it declares. The rest goes by name, so no list's order matters. */
export function inOrder(features: Iterable<Feature>): Feature[] {
  const byName = [...features].sort((a, b) => (a.name < b.name ? -1 : 1));
  const sorted = new Set<Feature>();

  function add(feature: Feature, path: Feature[]): void {
    if (sorted.has(feature)) return;
    if (path.includes(feature))
      throw Error(`spark-scroll: the feature "${feature.name}" comes after itself.`);
    const { requires, after } = feature;
    if (requires || after)
      for (const other of byName)
        if (requires?.includes(other) || after?.includes(other.name)) add(other, [...path, feature]);
    sorted.add(feature);
  }

  for (const feature of byName) add(feature, []);
  return [...sorted];
}
