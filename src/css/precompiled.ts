import type { Sheet } from './compile/compiled.js';
import type { TimelineProps } from './compile/timeline-props.js';
import { dataKey } from './data-key.js';
import type { SheetSource } from './sheet-source.js';

// The sheets of client components. Those that the Vite plugin has compiled are looked up by the values of the props
// that an element really gets, so a mutated constant or `cloneElement` can never bring up another timeline's sheet.

/** Null stands for props that leave nothing to do. */
const precompiled = /* @__PURE__ */ new Map<string, Sheet | null>();

let compiler: SheetSource | undefined;

export const timelineKey = (
  { timeline, spark, proxy, callback, by }: TimelineProps,
  proxyId?: string,
): string => dataKey([timeline, spark, proxy, callback, by, proxyId]);

export const proxyKey = (proxyId: string): string => `proxy ${proxyId}`;

/** The modules that the Vite plugin writes call this. */
export function addPrecompiled(key: string, sheet: Sheet | null): void {
  precompiled.set(key, sheet);
}

/** Called by whatever brings the compiler into a bundle. */
export function setCompiler(source: SheetSource): void {
  compiler = source;
}

const UNFORESEEN = 'its props are not those that the build found in the source';

/** Sends an element to the engine. */
const NO_SHEET: Sheet = { id: '', css: '', obstacles: { free: UNFORESEEN, pinned: UNFORESEEN } };

function findPrecompiled(
  timelineProps: TimelineProps,
  proxyId: string | undefined,
): Sheet | null | undefined {
  try {
    return precompiled.size ? precompiled.get(timelineKey(timelineProps, proxyId)) : undefined;
  } catch {
    // A getter has thrown, or the timeline holds itself. The engine reports that.
  }
}

export const clientSheets: SheetSource = {
  timelineSheet(timelineProps, proxyId) {
    const sheet = findPrecompiled(timelineProps, proxyId);
    if (sheet !== undefined) return sheet ?? undefined;
    return compiler ? compiler.timelineSheet(timelineProps, proxyId) : NO_SHEET;
  },
  proxySheet: (proxyId) => precompiled.get(proxyKey(proxyId)) ?? compiler?.proxySheet(proxyId),
};
