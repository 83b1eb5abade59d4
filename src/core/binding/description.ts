import type { ElementSource, SparkOptions } from '../../timeline/options.js';

/** How to find the pieces of a text, which are what its timeline goes to. */
export interface Pieces {
  find(host: Element): Element[];
  /** For each piece, the number of the row that it moves with. It may read layout. Without it, each is alone. */
  rows?(pieces: Element[]): number[];
}

/** Lays changes over a description. */
export type Revise = (given: Description) => Description;

/** What is asked for an element: by the latest render of a component, or by a hook. */
export interface Description {
  timeline?: unknown;
  spark?: SparkOptions;
  proxy?: string | ElementSource;
  proxyId?: string;
  callback?: (ratio: number) => void;
  /** The outer element of the `SparkPin` that React has around it. `false` follows no pin, whatever holds it. */
  pin?: ElementSource | false;
  /**
   * The `style` and `className` props, where known. They cannot be read from the element, which also has our writes.
   */
  style?: object;
  className?: unknown;
  pieces?: Pieces;
  /** Set by `useSparkScroll`, so that the inspector copies its arguments and not props. */
  isFromHook?: true;
}
