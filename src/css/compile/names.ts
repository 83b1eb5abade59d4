// What the style sheets and the markup agree on. These are apart from `browser/names.ts`, which every page loads.

/** Holds the hash of a `proxyId`. */
export const PROXY = 'data-spark-proxy';

export const PIN_TIMELINE = '--spark-pin';
/** `none` in a pin that is off, where it takes the place of the name of each animation that follows the pin. */
export const PIN_IDLE = '--spark-pin-idle';
export const PIN_TOP = '--spark-pin-top';
export const PIN_LENGTH = '--spark-pin-length';

/** An `!important` in a layer beats any outside one, and every other declaration outside one beats the layer. */
export const LAYER = 'spark';

/** On an element that takes turns with its siblings. */
export const STAGGERED = 'data-spark-staggered';
/** On a text: the index of its last piece. */
export const LAST = '--spark-last';
/** On a text that has `spread`: the number of its pieces. Unlike `LAST`, no piece overrules it. */
export const COUNT = '--spark-count';
