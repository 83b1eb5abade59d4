/**
 * Holds the text that an editor shows for each key that has a name. A mapped type cannot carry any, so a timeline's
 * type takes this one in beside it. It checks nothing.
 */
export interface KeyDocs {
  /** When the element's top meets the viewport's bottom. It starts to come into view. */
  topBottom?: unknown;
  /** When the element's top meets the viewport's centre. */
  topCenter?: unknown;
  /** When the element's top meets the viewport's top. It starts to leave the view. */
  topTop?: unknown;
  /** When the element's centre meets the viewport's bottom. */
  centerBottom?: unknown;
  /** When the element's centre meets the viewport's centre. It is in the middle of the view. */
  centerCenter?: unknown;
  /** When the element's centre meets the viewport's top. */
  centerTop?: unknown;
  /** When the element's bottom meets the viewport's bottom. Its end has come into view. */
  bottomBottom?: unknown;
  /** When the element's bottom meets the viewport's centre. */
  bottomCenter?: unknown;
  /** When the element's bottom meets the viewport's top. It has just left the view. */
  bottomTop?: unknown;
  /** When the element's top meets the viewport's end. The same as `topBottom`. */
  topEnd?: unknown;
  /** When the element's top meets the viewport's start. The same as `topTop`. */
  topStart?: unknown;
  /** When the element's start meets the viewport's bottom. The same as `topBottom`. */
  startBottom?: unknown;
  /** When the element's start meets the viewport's end. The same as `topBottom`. */
  startEnd?: unknown;
  /** When the element's start meets the viewport's centre. The same as `topCenter`. */
  startCenter?: unknown;
  /** When the element's start meets the viewport's top. The same as `topTop`. */
  startTop?: unknown;
  /** When the element's start meets the viewport's start. The same as `topTop`. */
  startStart?: unknown;
  /** When the element's centre meets the viewport's end. The same as `centerBottom`. */
  centerEnd?: unknown;
  /** When the element's centre meets the viewport's start. The same as `centerTop`. */
  centerStart?: unknown;
  /** When the element's bottom meets the viewport's end. The same as `bottomBottom`. */
  bottomEnd?: unknown;
  /** When the element's bottom meets the viewport's start. The same as `bottomTop`. */
  bottomStart?: unknown;
  /** When the element's end meets the viewport's bottom. The same as `bottomBottom`. */
  endBottom?: unknown;
  /** When the element's end meets the viewport's end. The same as `bottomBottom`. */
  endEnd?: unknown;
  /** When the element's end meets the viewport's centre. The same as `bottomCenter`. */
  endCenter?: unknown;
  /** When the element's end meets the viewport's top. The same as `bottomTop`. */
  endTop?: unknown;
  /** When the element's end meets the viewport's start. The same as `bottomTop`. */
  endStart?: unknown;
  /** The start of `spark.range`: by default, when the element enters the viewport, or its pin starts to hold. */
  from?: unknown;
  /** The end of `spark.range`: by default, when the element has left the viewport, or its pin ends. */
  to?: unknown;
  /** When the page or scroll container is at its very start. */
  scrollStart?: unknown;
  /** When the page or scroll container is at its very end. */
  scrollEnd?: unknown;
}
