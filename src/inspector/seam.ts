import type { SparkOptions } from '../timeline/options.js';
import type { Frame } from '../timeline/parse.js';

// All that the inspector knows of the engine and of /css. `page/` is the other side.

/** The props that can be edited, unchecked. */
export interface Written {
  timeline?: unknown;
  spark?: SparkOptions;
}

/** Returns changed props. It leaves those alone that no longer have what it changes. */
export type Edit = (written: Written) => Written;

export interface Stretch {
  start: number;
  end: number;
}

/** A keyframe at its scroll position, which is NaN if it is left out. */
export interface PlacedFrame extends Frame {
  position: number;
}

/** What a timeline says of its own element, or of the matches of one selector. */
export interface Section {
  /** Undefined for the element itself. */
  selector: string | undefined;
  /** The blocks that hold its settings. */
  path: readonly string[];
  frames: PlacedFrame[];
  matches: number;
  /** Under a stagger by a share: the part of the stretch that each turn has. */
  slots: { start: number; size: number }[];
  /** How many px the second key lies after the first. */
  distance(from: string, to: string): number;
}

/** The scrolling that a timeline follows. */
export interface Scroll {
  length: number;
  position(): number;
  scrollTo(position: number): void;
}

/** A timeline as it lies on the page. It holds until the page reports a change; its methods answer as of now. */
export interface Scene {
  sections: Section[];
  options: SparkOptions;
  scroll: Scroll;
  /** Where the keys lie that start a timed timeline. */
  triggers: number[];
  anchor: string;
  scroller: string;
  isOff: boolean;
  holdsStill: boolean;
  /** Why it is off, held still or handed over. */
  remarks: string[];
  drawer(): string;
  /** The position that is drawn, where that may differ from the scroll position. */
  drawnAt(): number | undefined;
  replay: (() => void) | undefined;
}

/** One timeline on the page. */
export interface Subject {
  readonly id: number;
  readonly element: Element;
  readonly kind: 'engine' | 'css' | 'hook';
  /** Its props, without edits. */
  given(): Written;
  /** Lays an edit over its props, in place of the one before. */
  revise(edit: Edit | undefined): void;
  /** What would be wrong with it if it had these props. */
  problemsWith(written: Written): string[];
  reports(): string[];
  /** Where its keys lie, as shares of its scroll range. */
  extent(): Stretch | undefined;
  scene(): Scene;
}

export interface PageListener {
  /** Timelines have come, gone or changed. */
  onSubjects(): void;
  /** Keys may have moved. */
  onLayout(): void;
  /** Positions may have moved. */
  onFrame(): void;
}

export interface Page {
  /** In the order of the document. A timeline is the same object for as long as it has the same element. */
  subjects(): Subject[];
  /** The timeline that animates this element, if any. */
  subjectOn(element: Element): Subject | undefined;
  /** Draws what has been revised, now. */
  flush(): void;
  /** Runs a change to the document of which the engine is not to hear. */
  unnoticed(change: () => void): void;
  close(): void;
}
