// What the style sheets and the script in the browser agree on.

/** Holds the id of the element's sheet. */
export const DRAWN = 'data-spark';
/** Switches the element's sheet off. */
export const OFF = 'data-spark-off';
/** Says that the element has no `position` of its own. */
export const STATIC = 'data-spark-static';
export const PIN = 'data-spark-pin';

/** An empty animation, first in the list wherever the sheet draws the element. The other names start with it. */
export const MARKER = 'spark';
