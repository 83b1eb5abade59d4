// What the style sheets and the script in the browser agree on.

import { MARKER } from '../../dom/sheet-markup.js';
export { WEBKIT } from '../../dom/webkit.js';

export { TIMELINE_PROBE, DRAWN, MARKER } from '../../dom/sheet-markup.js';

/** Switches the element's sheet off. */
export const OFF = 'data-spark-off';
/** Says that script has found the sheet to be right here, and will go on looking. */
export const CHECKED = 'data-spark-checked';
/** Says that script has read the element's own styles at its mount, and found no transform among them. */
export const READ = 'data-spark-read';
/** Says that a timed timeline is at its end. */
export const PLAYED = 'data-spark-played';
/** Says that the element has no `position` of its own. */
export const STATIC = 'data-spark-static';
/** Lists the properties that may not be released at rest, since the element's own value differs from ours. */
export const KEPT = 'data-spark-kept';
export const PIN = 'data-spark-pin';

/** Replaces `MARKER` where the sheet draws what it can while the engine loads. */
export const STAND_IN = '_spark-waiting';
/** Runs from one key to another where their order depends on sizes. It has no length if they are the other way round. */
export const ORDER = '_spark-order';
/** Runs from the start of its timeline to a key that scrolling has to reach. */
export const REACH = '_spark-reach';
/** The same for a trigger, on the timeline that it follows. */
export const TRIGGER = '_spark-trigger';
/** Starts the names of the animations that a clock plays. */
export const TIMED = '_spark-timed';

/** Names the empty animation that runs where a property is at rest. `release.ts` listens for it. */
export const sentinelName = (css: string, rest: string): string => `${MARKER}-${css}-${rest}`;

/** How many matches a sheet can count. */
export const MAX_TURNS = 64;
