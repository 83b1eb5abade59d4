import type { Feature } from '../../src/core/engine.js';
import { pageEngine } from '../../src/core/page-engine.js';
import { rendering } from '../../src/core/render/rendering.js';
import { ELEMENT_FEATURES } from '../../src/features/element-features.js';
import { HOOK_FEATURES } from '../../src/features/hook-features.js';
import { STEP_FEATURES } from '../../src/features/step-features.js';

const LISTS = [ELEMENT_FEATURES, HOOK_FEATURES, STEP_FEATURES] as Feature[][];

const withRequired = (features: readonly Feature[]): Feature[] =>
  features.flatMap((feature) => [feature, ...withRequired(feature.requires ?? [])]);

/** Every feature that an export gives to the page's engine. */
export const ALL_FEATURES = [...new Set(withRequired(LISTS.flat()))];

export function featureNamed(name: string): Feature {
  const feature = ALL_FEATURES.find((candidate) => candidate.name === name);
  if (!feature) throw new Error(`No feature is named "${name}".`);
  return feature;
}

/**
 * Call it at the top of a feature's test file. The page's engine then has only that feature, what it requires, and
 * those in `alsoUses`, which are the ones that the file's own cases ask for. So an undeclared dependency fails a test.
 *
 * Only `npm test` narrows. Every other run keeps all features, as an app does.
 */
export function isolateFeature(name: string, { alsoUses = [] }: { alsoUses?: string[] } = {}) {
  if (!import.meta.env.ISOLATE_FEATURES) return;
  if (pageEngine().features.active.length) throw new Error('Call isolateFeature before anything mounts.');
  // `rendering` is part of the core.
  const kept = withRequired([rendering, ...[name, ...alsoUses].map(featureNamed)]);
  for (const list of LISTS)
    list.splice(0, list.length, ...withRequired(list).filter((feature) => kept.includes(feature)));
}
