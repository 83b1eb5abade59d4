import type { Config } from '../core/binding/config.js';
import type { Description } from '../core/binding/description.js';
import type { SparkOptions } from '../timeline/options.js';
import type { Entry, ParsedKeyframe } from '../timeline/parse.js';

// All that the inspector knows of the engine. Nothing else imports this folder, so no other bundle has it.

/** The props that can be edited, unchecked. */
export interface Written {
  timeline?: unknown;
  spark?: SparkOptions;
}

/** Returns changed props. It leaves those alone that no longer have what it changes. */
export type Edit = (written: Written) => Written;

export interface Range {
  start: number;
  end: number;
}

/** A keyframe at its scroll position, which is NaN if it is left out. */
export interface PlacedKeyframe extends ParsedKeyframe {
  position: number;
}

/** A property's value at one scroll position, as the browser computes it. */
export interface Sample {
  position: number;
  text: string;
}

/** What a timeline says of its own element, or of the matches of one selector. */
export interface Section {
  /** Undefined for the element itself. */
  selector: string | undefined;
  /** The block whose `stagger` is in force, or would be. */
  path: readonly string[];
  keyframes: PlacedKeyframe[];
  matches: number;
  /** Under a stagger by a share: the part of the range that each turn has. */
  slots: { start: number; size: number }[];
  /** What each match gets from one of `each`, `spread`, `random`, `computed` and `fit`. Empty for a plain value. */
  resolved(entry: Entry): unknown[];
  /** How many px the second key lies after the first. */
  distance(from: string, to: string): number;
  /**
   * What the animator makes of a property, from its first key to its last. Empty if it draws nothing that can be read.
   * It draws on an element of our own, which is in `holder` until this returns.
   */
  sample(name: string, holder: ParentNode): Sample[];
}

/** The scrolling that a timeline follows. */
export interface Scroll {
  length: number;
  position(): number;
  scrollTo(position: number): void;
}

/** How far a timeline with a `duration` has played. */
export interface Playback {
  /** From 0 at its first key to 1 at its last. */
  share: number;
  isRunning: boolean;
}

/** A timeline as it lies on the page. It holds until the page reports a change; its methods answer as of now. */
export interface Scene {
  sections: Section[];
  /** The paths of the timeline itself and of its blocks that apply now, in the order in which they are read. */
  blocks: (readonly string[])[];
  options: SparkOptions;
  scroll: Scroll;
  /** Where the keys lie that start a timed timeline. */
  triggers: number[];
  anchor: string;
  scroller: string;
  isOff: boolean;
  holdsStill: boolean;
  /** Why it is off, held still, out of reach or handed over. */
  remarks: string[];
  /** The same, for a cause that comes and goes with the scroll position. */
  passingRemark(): string | undefined;
  drawer(): string;
  /** The position that is drawn, where that may differ from the scroll position. */
  drawnAt(): number | undefined;
  /** Undefined unless it plays by time. */
  playback(): Playback | undefined;
  replay: (() => void) | undefined;
}

/** How a timeline is written: in a component of the engine or of /css, in `useSparkScroll`, or in a hook that draws nothing. */
export type SubjectKind = 'engine' | 'css' | 'useSparkScroll' | 'hook';

/** One timeline on the page. */
export interface Subject {
  readonly id: number;
  readonly element: Element;
  readonly kind: SubjectKind;
  /** Its props, without edits. Empty if a getter in them throws. */
  given(): Written;
  /** Lays an edit over its props, in place of the one before. */
  revise(edit: Edit | undefined): void;
  /** What would be wrong with it if it had these props. */
  problemsWith(written: Written): string[];
  /** What `onError` and the console have been told of it, for as long as the cause lasts. */
  reports(): string[];
  /** Where its keys lie, as shares of its scroll range. */
  extent(): Range | undefined;
  scene(): Scene;
}

/** A timeline that something else draws, as the engine would be given it. */
export interface Unbound {
  config: Config;
  element: Element;
  description: Description;
  proxy: Element | undefined;
  /** Whether it is timed, and has played to its end. */
  hasPlayed(): boolean;
  /** Asked only if it is timed. */
  playback(): Playback;
}

export interface InspectionListener {
  /** Timelines have come, gone or changed. */
  onSubjects(): void;
  /** Keys may have moved. */
  onLayout(): void;
  /** Positions or reports may have changed. */
  onFrame(): void;
}

export interface Inspection {
  /** A timeline is the same object for as long as it has the same element. */
  subjects(): Subject[];
  /** The timelines that are written on this element. */
  subjectsOn(element: Element): Subject[];
  /** Each element that is animated as a match of a selector, with the element that has the timeline. */
  hosts(): Map<Element, Element>;
  /** What the engine would make of a timeline. It only reads the page. */
  preview(unbound: Unbound): Pick<Subject, 'problemsWith' | 'extent' | 'scene'>;
  /** An id that no subject has. */
  nextId(): number;
  /** Draws what has been revised, now. */
  flush(): void;
  /** Runs a change to the document of which the engine is not to hear. */
  unnoticed(change: () => void): void;
  close(): void;
}
