/** On the host. Its value is `by`. */
export const HOST = 'data-spark-text';
/** On a host whose pieces are boxes. */
export const BOXES = 'data-spark-boxes';
/** On a host whose text has changed, other than at its end. */
export const EDITED = 'data-spark-edited';
/** On each piece. */
export const PIECE = 'data-spark-piece';
/** The custom property that holds a piece's place in `piecesOf`, from 0. */
export const INDEX = '--spark-i';
/** The custom property that a stagger goes by: the index, unless the piece has entered apart from the rest. */
export const TURN = '--spark-turn';

/** On the span around all the text between two tags, which is one item of a flex or grid host. */
export const TEXT = 'data-spark-words';
/** In its place, where that text is only white space. Its value is `single` for one plain space. */
export const GAP = 'data-spark-gap';
/** On the span around a child that is one piece. */
export const WHOLE = 'data-spark-whole';
/** On the span around words that are boxes. Its value is their direction. */
export const RUN = 'data-spark-run';
/** On the span around further words of a long text, which is cut into runs. */
export const CONTINUED = 'data-spark-continued';
/** On the span that keeps part of a word on one line with the part `before` or `after` it. */
export const JOIN = 'data-spark-join';
/** On a word that follows no space in its text. */
export const UNSPACED = 'data-spark-unspaced';
/** On a word whose space stands beside a tag. */
export const SPACE_AFTER = 'data-spark-space-after';
/** On a word that may be wider than its line, and on its mask. */
export const LONG = 'data-spark-long';
export const MASK = 'data-spark-mask';
/** On a word that is split into letters. */
export const WORD = 'data-spark-word';
/** On the span that places a letter. Its value is the word up to and including that letter. */
export const UP_TO = 'data-spark-up-to';
/** The sheet sets this custom property. Until it is there, letters are not displayed and their word is. */
export const LETTERS_DISPLAY = '--spark-letters';

// What script in `looks/` tells the sheet.

/** On a host that the browser paints as it would unsplit, with words in place of their letters. */
export const RESTING = 'data-spark-resting';
/** On a host whose boxes WebKit would count as lines of a `line-clamp`. */
export const CLAMPED = 'data-spark-clamped';
/** On an element whose `background-clip: text` its pieces paint for it. */
export const GRADIENT = 'data-spark-gradient';
/** Starts the names of the custom properties that hold that background. */
export const BACKGROUND = '--spark-background';
/** On an element whose `text-decoration` its pieces paint for it. */
export const DECORATED = 'data-spark-decorated';
/** Starts the names of the custom properties that hold that decoration. */
export const DECORATION = '--spark-decoration';
/** On a piece that decorates the space before it too. */
export const WITH_SPACE = 'data-spark-with-space';
/** The custom property that holds the width of that space. */
export const SPACE_WIDTH = '--spark-space';
/** WebKit takes `text-decoration` for the first of these alone. */
export const DECORATION_PARTS = ['line', 'style', 'color', 'thickness'];
/** On the span around a whole child that is a `block`, or an `item` of a flex or grid container. */
export const DISPLAY = 'data-spark-display';
