// What the style sheets of `/css` and the engine agree on.

/** Holds the id of the element's sheet. */
export const DRAWN = 'data-spark';

/**
 * An empty animation, first in the list wherever the sheet draws the element. It runs for as long as a timed timeline.
 * The names of our other animations start with it.
 */
export const MARKER = '_spark';

/** Starts the names of the animations that tell a sheet, without script, that scrolling moves it. */
export const TIMELINE_PROBE = '_spark-live';

/** Whether a sheet draws it, as a host or as a match. Then any transform that it has is ours. */
export const isDrawn = ({ animationName }: CSSStyleDeclaration): boolean =>
  animationName.includes(MARKER) && !animationName.startsWith(TIMELINE_PROBE);
