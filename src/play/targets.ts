import { isObject, unique } from '../keyframes/values.js';
import type { Targets } from './animate-types.js';
import { createReport, type Report } from './report.js';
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
  // A form or a select can be iterated too, but is one target.
  if (isObject(targets)) {
    const isList = Symbol.iterator in targets && !targets.nodeType;
    return isList
      ? [...(targets as unknown as unknown[])].flatMap((target) => flatten(target, report))
      : [targets];
  }
  const found = typeof targets === 'string' ? select(targets) : [];
  if (!found.length) report?.('target', targets);
  return found;
}

function surfaceOf(target: object): Surface {
  const surface = surfaces.get(target) ?? createSurface(target);
  surfaces.set(target, surface);
  return surface;
}

/** One surface for each distinct target, in order. */
export const surfacesOf = (targets: unknown, report?: Report): Surface[] =>
  unique(flatten(targets, report)).map(surfaceOf);

/** Leaves the targets as they are now, and clears their queues. Other targets of the same animations go on. */
export function stop(targets: Targets): void {
  const stopped = surfacesOf(targets, createReport()).map((surface) => ({
    surface,
    runs: [...surface.runs],
  }));
  // All queues are cleared before any animation ends, or its end would start the next one.
  for (const { surface } of stopped) surface.runs.clear();
  for (const { surface, runs } of stopped) for (const run of runs) run.remove(surface);
}

/** Whether any of the targets has an animation that is playing or queued. A paused one does not count. */
export const isAnimating = (targets: Targets): boolean =>
  surfacesOf(targets).some(({ runs }) => [...runs].some((run) => run.active));
