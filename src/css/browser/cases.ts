import type { Cause } from './inspect.js';
import { DRAWN, MAX_TURNS, OFF } from './names.js';

/** The matches of one selector of a host, or the pieces of its text. */
export interface SelectorGroup {
  /** For the host's `querySelectorAll`. */
  query: string;
  /**
   * Set when the sheet numbers the matches: `'timed'` for a stagger in ms, `'shared'` for a stagger by share or for
   * per-match values.
   */
  turns?: 'timed' | 'shared';
  /** The ms from each to the next, in a stagger by time. */
  wait?: number;
}

/** What is known of an element that its sheet draws. */
export interface Watch {
  handOver(cause: Cause): void;
  selectorGroups: SelectorGroup[];
  /** The host and its matches, as of the last check. */
  targets?: Set<Element>;
  /** Empty animations that end at the keys which scrolling has to reach. All were in reach at the last check. */
  probes?: Animation[];
  /** Set while its own styles are known from its mount, so that the first check need not switch its sheet off. */
  isOwnKnown?: boolean;
}

/** The input and the findings of one check, for one host. */
export interface Case {
  host: Element;
  watch: Watch;
  /** Whether it is in view, or soon may be. */
  isNear?: boolean;
  /** Whether its own styles are checked too. Reading them restarts all its animations. */
  isThorough?: boolean;
  /** Why the sheet cannot draw it, once that is found. */
  cause?: Cause | false;
  /** The element whose size settles the order of its keys. */
  sized?: Element;
  isShown?: boolean;
}

/** A stagger that is over within this many ms is not worth the engine's download, whatever part of it is in view. */
const SHORT_STAGGER = 1000;

const differIn = (matches: Element[], trait: (match: Element) => unknown): boolean =>
  new Set(matches.map(trait)).size > 1;

/** The sheet counts siblings only. */
const canCount = (matches: Element[]): boolean =>
  matches.length <= MAX_TURNS && !differIn(matches, (match) => match.parentNode);

function fitInView(matches: Element[]): boolean {
  const [first, last] = [0, -1].map((end) => matches.at(end)!.getBoundingClientRect()) as [DOMRect, DOMRect];
  return last.bottom - first.top <= innerHeight && Math.abs(last.left - first.left) < innerWidth;
}

/**
 * Whether the stagger would have visible gaps: the sheet also spends a delay on matches that are hidden, out of view or
 * already shown.
 */
function wastesTurns(matches: Element[], { turns, wait = 0 }: SelectorGroup, before?: Set<Element>): boolean {
  const isLong = (matches.length - 1) * wait > SHORT_STAGGER;
  if (turns !== 'timed' && !isLong) return false;
  return (
    differIn(matches, (match) => before?.has(match)) ||
    differIn(matches, (match) => match.checkVisibility?.()) ||
    (isLong && !fitInView(matches))
  );
}

/** Finds the elements that a host's sheet draws. An element has one list of animations, so only one sheet can. */
export function gather(found: Case, byTarget: Map<Element, Case>): void {
  const { host, watch } = found;
  const targets = new Set([host]);
  for (const selectorGroup of watch.selectorGroups) {
    const matches = [...host.querySelectorAll(selectorGroup.query)];
    if (selectorGroup.turns && !canCount(matches)) found.cause = 'matches';
    found.cause ||= wastesTurns(matches, selectorGroup, watch.targets) && 'turns';
    for (const match of matches) {
      const other = byTarget.get(match);
      if (other || match.matches(`[${DRAWN}],[${OFF}]`)) found.cause = (other ?? found).cause = 'matches';
      byTarget.set(match, found);
      targets.add(match);
    }
  }
  watch.targets = targets;
}
