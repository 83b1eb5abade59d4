/** On the host. Its value is `by`. */
export const HOST = 'data-spark-text';
/** On each piece. */
export const PIECE = 'data-spark-piece';
/** The custom property that holds a piece's place in `piecesOf`, from 0. */
export const INDEX = '--spark-i';

/** On the span around words that are boxes. Its value is their direction. */
export const RUN = 'data-spark-run';
/** On the span that keeps part of a word on one line with the part `before` or `after` it. */
export const JOIN = 'data-spark-join';
/** On a word that no space follows. */
export const UNSPACED = 'data-spark-unspaced';
export const MASK = 'data-spark-mask';
/** On a word that is split into letters. */
export const WORD = 'data-spark-word';
/** On the span that places a letter. Its value is the word up to and including that letter. */
export const UP_TO = 'data-spark-up-to';
/** The sheet sets this custom property. Until it is there, letters are not displayed and their word is. */
export const LETTERS_DISPLAY = '--spark-letters';
