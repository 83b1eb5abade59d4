import { splitList } from '../../keyframes/tokens.js';
import { PIECE } from '../../text/names.js';
import { readSections, type Section } from '../../timeline/blocks.js';
import type { SparkOptions } from '../../timeline/options.js';
import { nameIn, type Complain, type ParsedKeyframe, type Vocabulary } from '../../timeline/parse.js';
import { staysInside } from '../../timeline/selector.js';
import { readStagger, type Stagger } from '../../timeline/stagger.js';
import { isMatchValue } from '../../values/kinds.js';
import type { TimelineProps } from './timeline-props.js';
import { attempt, NeedsEngine } from './needs-engine.js';
import { isSafe, isSafeSelector } from './text.js';

/** The keyframes of the element itself, or of the matches of one selector. */
export interface Group {
  /** With `&` for the host. Undefined for the element itself. */
  selector: string | undefined;
  keyframes: ParsedKeyframe[];
  stagger: Stagger | undefined;
  /** Whether its values differ from match to match. */
  hasMatchValues: boolean;
}

/** What a timeline says on the screens where all of some media queries match. The first group is the element's own. */
export interface Variant {
  queries: string[];
  groups: Group[];
}

export const PIECES = `& [${PIECE}]`;

/** Each query doubles the sheet. */
const MAX_QUERIES = 3;

/** Reading stops here, since each block is laid over all before it, and a server must not stall on a timeline. */
const MAX_BLOCKS = 100;

/** The queries that all match where this list of queries does not. */
const negated = (list: string): string[] =>
  splitList(list, ',').map((query) => {
    if (/^not\s/i.test(query)) return query.slice(4);
    return query.startsWith('(') ? `not (${query})` : `not ${query.replace(/^only\s/i, '')}`;
  });

function obstacleIn({ selector, anchor }: Section): string | undefined {
  if (anchor) return 'each of its matches is an anchor';
  if (selector && !(isSafeSelector(selector) && staysInside(selector))) {
    return `"${selector}" cannot go into a style sheet`;
  }
}

/** Reads a timeline once for each way in which its `@media` blocks can match. */
export function readVariants(
  { timeline, by }: TimelineProps,
  { duration, stagger: byDefault }: SparkOptions,
  vocabulary: Vocabulary,
  complain: Complain,
): { variants: Variant[]; obstacle: string | undefined } {
  const sectionsWhere = (matches: (query: string) => boolean): Section[] =>
    readSections(timeline, { vocabulary, complain, matches, selector: by && PIECES });
  const found: string[] = [];
  const whole = attempt(() =>
    sectionsWhere((query) => {
      if (found.push(query) > MAX_BLOCKS) throw new NeedsEngine(`it has over ${MAX_BLOCKS} @media blocks`);
      return true;
    }),
  );
  if (whole instanceof NeedsEngine) return { variants: [], obstacle: whole.message };
  const queries = [...new Set(found)];
  if (queries.length > MAX_QUERIES)
    return { variants: [], obstacle: `it has over ${MAX_QUERIES} media queries` };
  if (!queries.every(isSafe)) return { variants: [], obstacle: 'a media query cannot go into a style sheet' };

  let obstacle: string | undefined;
  function groupOf(section: Section): Group {
    const { selector, keyframes, stagger = duration && byDefault } = section;
    obstacle ??= obstacleIn(section);
    const name = nameIn(by || !selector ? [] : [selector], 'stagger');
    const read = selector
      ? readStagger(stagger, !!duration, (problem) => complain(name, problem))
      : undefined;
    const hasMatchValues =
      !!selector && keyframes.some(({ entries }) => entries.some(({ value }) => isMatchValue(value)));
    return { selector, keyframes, stagger: read, hasMatchValues };
  }

  const variants = Array.from({ length: 2 ** queries.length }, (_, bits): Variant => {
    const matches = (query: string): boolean => !!(bits & (1 << queries.indexOf(query)));
    const groups = (queries.length ? sectionsWhere(matches) : whole).map(groupOf);
    return {
      queries: queries.flatMap((query) => (matches(query) ? query : negated(query))),
      groups: groups.filter(({ selector, keyframes }) => !selector || keyframes.length),
    };
  });
  return { variants, obstacle };
}
