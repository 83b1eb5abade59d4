import { createEngine } from './create-engine.js';
import type { Engine, Feature } from './engine.js';

let engine: Engine | undefined;

/**
 * The engine of the page, with at least these features. One serves every `createSpark` instance, since the animations
 * of one can disturb the anchors of another.
 */
export function pageEngine(features?: readonly Feature[]): Engine {
  engine ??= createEngine();
  if (features) engine.features.add(features);
  return engine;
}
