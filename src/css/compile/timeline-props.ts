import type { SparkScrollProps } from '../../react/types.js';

/** The props that say what to draw. */
export type TimelineProps = Omit<SparkScrollProps, 'timeline'> & {
  timeline?: unknown;
  /** Set for a `SparkText`, whose timeline goes to its pieces. */
  by?: string;
};
