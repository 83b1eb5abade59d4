// Where the working tree differs from the last release on purpose. Empty the list at each release.
import type { Difference } from './compare.js';
import type { Checkpoint } from './recording.js';

export interface Evidence extends Difference {
  subject: string;
  /** The checkpoints of each version so far, the present one first. */
  releases: Checkpoint[];
  trees: Checkpoint[];
}

export interface Correction {
  name: string;
  reason: string;
  /** Ask for the input that the rule is about, and for the result that it promises. Whatever else this takes in is a break unseen. */
  explains(evidence: Evidence): boolean;
}

export const CORRECTIONS: Correction[] = [];
