// What the style sheets and the script in the browser agree on.

/** Holds the id of the element's sheet. */
export const DRAWN = 'data-spark';
/** Switches the element's sheet off. */
export const OFF = 'data-spark-off';
/** Says that script has found the sheet to be right here, and will go on looking. */
export const CHECKED = 'data-spark-checked';
/** Says that a timed timeline is at its end. */
export const PLAYED = 'data-spark-played';
/** Says that the element has no `position` of its own. */
export const STATIC = 'data-spark-static';
/** Lists the properties whose own value does something, so that ours has to stay at rest. */
export const KEPT = 'data-spark-kept';
export const PIN = 'data-spark-pin';

/**
 * An empty animation, first in the list wherever the sheet draws the element. It runs for as long as a timed timeline.
 * The names of our other animations start with it.
 */
export const MARKER = '_spark';
/** Takes the marker's place where the sheet draws what it can while script sends for the engine. */
export const STAND_IN = '_spark-waiting';
/** Runs from one key to another where their order depends on sizes. It has no length if they are the other way round. */
export const ORDER = '_spark-order';
/** Runs on the timeline that a trigger follows. */
export const TRIGGER = '_spark-trigger';
/** Starts the names of the animations that tell a sheet, without script, that scrolling moves it. */
export const CANARY = '_spark-live';
/** Starts the names of the animations that a clock plays. */
export const TIMED = '_spark-timed';

/** How many matches a sheet can count. */
export const MAX_TURNS = 64;

/** A condition for `@supports` that only WebKit meets. */
export const WEBKIT = '(background:-webkit-named-image(i))';
