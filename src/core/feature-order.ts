import type { Feature } from './engine.js';

const comesAfter = (feature: Feature, other: Feature): boolean =>
  !!(feature.requires?.includes(other) || feature.after?.includes(other.name));

/** Sorts features so that each follows those that it declares. The rest goes by name, so no list's order matters. */
export function inOrder(features: Iterable<Feature>): Feature[] {
  const byName = [...features].sort((a, b) => (a.name < b.name ? -1 : 1));
  const sorted = new Set<Feature>();

  function add(feature: Feature, path: Feature[]): void {
    if (sorted.has(feature)) return;
    if (path.includes(feature))
      throw Error(`spark-scroll: the feature "${feature.name}" comes after itself.`);
    for (const other of byName) if (comesAfter(feature, other)) add(other, [...path, feature]);
    sorted.add(feature);
  }

  for (const feature of byName) add(feature, []);
  return [...sorted];
}
