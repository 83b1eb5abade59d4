import type { Place } from '../../timeline/key.js';
import type { SparkOptions } from '../../timeline/options.js';
import type { Complain, ParsedKeyframe } from '../../timeline/parse.js';
import type { Stagger } from '../../timeline/stagger.js';
import type { Config } from './config.js';
import type { Description } from './description.js';
import type { Writes } from './writes.js';

/** What one element does. Elements that mount together with equal timelines and options share a plan. */
export interface Plan {
  options: SparkOptions;
  keyframes: ParsedKeyframe[];
  /**
   * How many of the frames are its own. The rest are the keys of its host's other timelines, without their values,
   * so that all of them have one range.
   */
  ownKeyframes: number;
  range: Place[] | undefined;
  triggers: Place[] | undefined;
  /** The ids of the other elements that keys are measured on. */
  ids: string[];
  /** Whether a key depends on where the anchor is. */
  readsAnchor: boolean;
  /** Whether a key depends on where scrolling ends. */
  readsEnd: boolean;
  /** Whether a key is found by a custom formula. */
  callsFormula: boolean;
  /** Undefined when it needs no animator. */
  writes: Writes | undefined;
  hasActions: boolean;
  /** Its class actions with their classes, as text that changes when they do. */
  classActions: string;
  groups: Group[];
  /** What it was made from. A match's plan is a part of its host's, and has none. */
  source?: PlanSource;
}

export interface PlanSource extends Pick<Description, 'timeline' | 'spark' | 'pieces'> {
  config: Config;
  /** The media queries that were asked, with their answers. */
  answers: Map<string, boolean>;
  problems: Parameters<Complain>[];
}

/** What the matches of one selector, or the pieces of a text, do. */
export interface Group {
  /** As written. */
  selector: string;
  find(host: Element): Element[];
  rows?(matches: Element[]): number[];
  anchorsItself: boolean;
  stagger: Stagger | undefined;
  plan: Plan;
}
