import type { Cause } from './inspect.js';
import { DRAWN, MAX_TURNS, OFF } from './names.js';

/** The matches of one selector of a host, or the pieces of its text. */
export interface Troupe {
  /** For the host's `querySelectorAll`. */
  query: string;
  /** Set when the sheet counts them, for a stagger by time or by share. */
  turns?: 'timed' | 'shared';
}

/** What is known of an element that its sheet draws. */
export interface Watch {
  handOver(cause: Cause): void;
  troupes: Troupe[];
  /** The host and its matches, as of the last check. */
  targets?: Set<Element>;
}

/** One host's part in a check. */
export interface Case {
  host: Element;
  watch: Watch;
  /** Whether to read own styles too, which starts all its animations anew. */
  isThorough: boolean;
  /** Why the sheet cannot draw it, once that is found. */
  cause?: Cause | false;
  /** The element whose size settles the order of its keys. */
  sized?: Element;
  isShown?: boolean;
}

/** The sheet counts siblings only, and would have newcomers wait for the turns of those that have long played. */
function canCount(matches: Element[], { turns }: Troupe, before: Set<Element> | undefined): boolean {
  const isNew = (match: Element): boolean => !before?.has(match);
  const isLikeFirst = (match: Element): boolean =>
    match.parentNode === matches[0]!.parentNode &&
    (turns === 'shared' || isNew(match) === isNew(matches[0]!));
  return !turns || (matches.length <= MAX_TURNS && matches.every(isLikeFirst));
}

/** Finds the elements that a host's sheet draws. An element has one list of animations, so only one sheet can. */
export function gather(found: Case, byTarget: Map<Element, Case>): void {
  const { host, watch } = found;
  const targets = new Set([host]);
  for (const troupe of watch.troupes) {
    const matches = [...host.querySelectorAll(troupe.query)];
    if (!canCount(matches, troupe, watch.targets)) found.cause = 'matches';
    for (const match of matches) {
      const other = byTarget.get(match);
      if (other || match.matches(`[${DRAWN}],[${OFF}]`)) found.cause = (other ?? found).cause = 'matches';
      byTarget.set(match, found);
      targets.add(match);
    }
  }
  watch.targets = targets;
}
