/** Marks the box that a `SparkPin` holds still. Its parent is the pin, and its next sibling gives the pin its length. */
export const HELD = 'data-spark-held';
