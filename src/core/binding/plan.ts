import type { Section } from '../../timeline/blocks.js';
import type { Place } from '../../timeline/key.js';
import type { SparkOptions } from '../../timeline/options.js';
import type { Complain, ParsedKeyframe } from '../../timeline/parse.js';
import type { Config } from './config.js';
import type { Description } from './description.js';
import type { Writes } from './writes.js';

/** What one element does. Elements that mount together with equal timelines and options share a plan. */
export interface Plan {
  options: SparkOptions;
  keyframes: ParsedKeyframe[];
  /**
   * How many of the keyframes are its own. The rest are `PlanDraft.sharedKeys`.
   */
  ownKeyframes: number;
  range: Place[] | undefined;
  /** The keys that switch it on and off, if it has any. Its keyframes' keys then only give their proportions. */
  triggers: Place[] | undefined;
  /** The ids of the other elements that keys are measured on. */
  ids: string[];
  /** Whether a key depends on where the anchor is. */
  readsAnchor: boolean;
  /** Whether a key depends on where scrolling ends. */
  readsEnd: boolean;
  /** Whether measuring it runs the user's code, such as a custom formula, which may read any element. */
  callsFormula: boolean;
  /** Undefined when it needs no animator. */
  writes: Writes | undefined;
  hasActions: boolean;

  /** What it was made from. A match's plan is a part of its host's, and has none. */
  source?: PlanSource;
}

export interface PlanSource extends Pick<Description, 'timeline' | 'spark' | 'pieces'> {
  config: Config;
  /** The media queries that were asked, with their answers. */
  answers: Map<string, boolean>;
  problems: Parameters<Complain>[];
}

/** A plan while it is being parsed. */
export interface PlanDraft extends Pick<Plan, 'options' | 'keyframes' | 'range' | 'triggers'> {
  /** Keys of other timelines, without values or actions, so that it spans the same range as those. */
  sharedKeys: ParsedKeyframe[];
}

export interface ParseContext {
  source: PlanSource;
  /** The parts of the timeline that are written for other elements, under selectors. */
  sections: Section[];
  complain: Complain;
}

export type Parser = (draft: PlanDraft, context: ParseContext) => PlanDraft;
