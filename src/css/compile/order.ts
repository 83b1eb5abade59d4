import { ORDER } from '../browser/names.js';
import type { Animation } from './animations.js';
import { NeedsEngine } from './needs-engine.js';
import { difference, hasOnly } from './sum.js';
import type { Timer } from './timing.js';
import type { Key } from './tracks.js';

// A sheet has its keys in one order, and the engine sorts them anew on each page.

/** No root font is taken to be larger than this, in px. */
const LARGEST_REM = 32;

/** The `@media` conditions that keep two keys in order. Undefined if the viewport's height does not settle it. */
function heightConditions(earlier: Key, later: Key): string[] | undefined {
  const gap = difference(later.sum, earlier.sum);
  const viewports = gap.viewport + (gap.vh + gap.svh + gap.lvh + gap.dvh) / 100;
  const px = gap.px + Math.min(gap.rem, 0) * LARGEST_REM;
  if (gap.anchor || gap.pin || gap.top || Math.min(gap.size, gap.max, gap.length, gap.vw) < 0) return;
  if (viewports >= 0 && px >= 0) return [];
  if (viewports > 0) return [`(min-height:${Math.floor(-px / viewports) + 1}px)`];
  if (px > 0) return [`(max-height:${Math.ceil(-px / viewports) - 1}px)`];
}

export const isAlwaysBefore = (a: Key, b: Key): boolean => heightConditions(a, b)?.length === 0;

/** What keeps runs of keys in order. */
export interface Order {
  /** For `@media`: `topBottom+100` precedes `topCenter` from 201px up. */
  conditions: string[];
  /** For script to look at: `topTop` precedes `bottomBottom` on an element that is taller than the viewport. */
  probes: Animation[];
}

/** Without a `timer` there is no scroll timeline that a probe could run on. */
export function orderOf(runs: Key[][], timer: Timer | undefined): Order {
  const conditions: string[] = [];
  const probes = new Map<string, Animation>();
  for (const points of runs) {
    points.slice(1).forEach((later, before) => {
      const earlier = points[before]!;
      const keys = `"${earlier.key}" and "${later.key}"`;
      const gap = difference(later.sum, earlier.sum);
      if (hasOnly(gap)) throw new NeedsEngine(`${keys} are on one pixel`);
      const heights = heightConditions(earlier, later);
      const shareAnchor = (later.sum.anchor || later.sum.pin) && !gap.anchor && !gap.pin;
      if (heights) conditions.push(...heights);
      else if (timer && shareAnchor)
        probes.set(keys, { name: ORDER, fill: 'both', ...timer(earlier, later) });
      else throw new NeedsEngine(`the order of ${keys} depends on sizes`);
    });
  }
  return { conditions, probes: [...probes.values()] };
}
