import { isObject } from '../keyframes/values.js';
import type { Targets } from './animate-types.js';
import { reporter, type Report } from './report.js';
import { createSurface, type Surface } from './surface.js';

const surfaces = /* @__PURE__ */ new WeakMap<object, Surface>();

/** The elements that a selector matches. One that is malformed, or used without a page, matches none. */
export function select(selector: string): Element[] {
  try {
    return [...document.querySelectorAll(selector)];
  } catch {
    return [];
  }
}

function flatten(targets: unknown, report?: Report): object[] {
  const found = typeof targets === 'string' ? select(targets) : isObject(targets) ? [targets] : [];
  if (!found.length) report?.('target', targets);
  // A form or a select can be iterated too, but is one target.
  return isObject(targets) && Symbol.iterator in targets && !targets.nodeType
    ? [...(targets as unknown as unknown[])].flatMap((target) => flatten(target, report))
    : found;
}

/** One surface for each distinct target, in order. */
export const surfacesOf = (targets: unknown, report?: Report): Surface[] =>
  [...new Set(flatten(targets, report))].map(
    (target) => surfaces.get(target) ?? surfaces.set(target, createSurface(target)).get(target)!,
  );

/** Leaves the targets as they are now, and clears their queues. Other targets of the same animations go on. */
export function stop(targets: Targets): void {
  // All are let go before any animation ends, or its end would start the next in the queue.
  surfacesOf(targets, reporter({}))
    .map((surface) => [surface, [...surface.runs], surface.runs.clear()] as const)
    .forEach(([surface, runs]) => runs.forEach((run) => run.drop(surface)));
}

/** Whether any of the targets has an animation that is playing or queued. A paused one does not count. */
export const isAnimating = (targets: Targets): boolean =>
  surfacesOf(targets).some(({ runs }) => [...runs].some((run) => run.active));
