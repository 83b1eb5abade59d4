import { HOLDS_WHEN } from '../../dom/pin-markup.js';
import { ROUGH_PARSER } from '../../react/pin-props.js';
import { onHost } from '../../timeline/selector.js';
import { isMatchValue } from '../../values/kinds.js';
import type { SelectorGroup } from '../browser/cases.js';
import { DRAWN, OFF, PIN } from '../browser/names.js';
import { proxyTimeline, viewTimeline } from './anchors.js';
import type { Sheet } from './compiled.js';
import type { TimelineProps } from './timeline-props.js';
import { LAYER, STAGGERED } from './names.js';
import { attempt, NeedsEngine } from './needs-engine.js';
import { read, type Source } from './read.js';
import { drawingRules, waitingRules, type Context } from './rules.js';
import { HOST } from './subjects.js';
import { hash, isSafe, within } from './text.js';
import { countedMatches, countingRules, needsCounting, numberingRules, SIBLING } from './turns.js';
import type { Group, Variant } from './variants.js';
import { OPACITY, webkitNoTransitions } from './webkit.js';
import { createWriter } from './writer.js';

/** More keys than this are cheaper for the engine than one animation each is for the browser. */
const MAX_KEYS = 100;

/** A server lives long, and timelines made from data must not pile up in it. */
const MAX_KNOWN = 500;

const known = new Map<string, Sheet>();

const reasonOf = (rules: string | NeedsEngine): string | undefined =>
  rules instanceof NeedsEngine ? rules.message : undefined;

/** Nothing would tell script when a query flips, so CSS draws either all the variants or none. */
const forVariants = (variants: Variant[], write: (groups: Group[]) => string): string =>
  variants
    .map(({ queries, groups }) =>
      queries.reduce((rules, query) => within('@media', query, rules), write(groups)),
    )
    .join('');

function rulesOf(write: typeof drawingRules, context: Context): string | NeedsEngine {
  const { variants, media } = context.source;
  const keyCounts = variants.map(({ groups }) => groups.flatMap(({ keyframes }) => keyframes).length);
  if (Math.max(...keyCounts) > MAX_KEYS) return new NeedsEngine(`it has over ${MAX_KEYS} keys`);
  if (media && !isSafe(media)) return new NeedsEngine('its media query cannot go into a style sheet');
  // The sheet would take it for one that does not match, and only the engine warns of it.
  if (media && !ROUGH_PARSER.isQuery(media)) return new NeedsEngine('its media query is not valid');
  return attempt(() => forVariants(variants, (groups) => write(groups, context)));
}

function selectorGroupsOf({ variants }: Source): SelectorGroup[] {
  const selectorGroups = new Map<string, SelectorGroup>();
  for (const group of variants.flatMap(({ groups }) => groups)) {
    const { selector, stagger } = group;
    if (!selector) continue;
    const selectorGroup = selectorGroups.get(selector) ?? { query: onHost(selector, ':scope') };
    if (stagger?.wait) selectorGroup.wait = stagger.wait;
    if (needsCounting(group)) {
      selectorGroup.query = countedMatches(onHost(selector, ':scope'), group);
      selectorGroup.turns = stagger?.wait ? 'timed' : 'shared';
    }
    selectorGroups.set(selector, selectorGroup);
  }
  return [...selectorGroups.values()];
}

/** The rules that stay while a check switches the sheet off. */
function lastingRules(host: string, own: string, { variants, clock }: Source, rules: string): string {
  const numbering = (group: Group): string =>
    group.selector ? numberingRules(onHost(group.selector, host), group) : '';
  return (
    // A new timeline would have no time until the next frame.
    (rules.includes(own) ? `:where(${host}){${viewTimeline(own)}}` : '') +
    (rules.includes(`var(${OPACITY})`)
      ? webkitNoTransitions(
          host,
          variants.flatMap(({ groups }) => groups),
        )
      : '') +
    (clock?.stagger ? countingRules(`[${STAGGERED}]`, SIBLING) : '') +
    forVariants(variants, (groups) => groups.map(numbering).join(''))
  );
}

function compile(id: string, source: Source, ownProxyId: string | undefined): Sheet {
  const writer = createWriter();
  const { proxyId, range, obstacle } = source;
  // An element has one `view-timeline`, so one that is a proxy as well uses the proxy's.
  const own = ownProxyId ? proxyTimeline(ownProxyId) : `--spark-${id}`;
  const context = (isPinned: boolean): Context => ({
    source,
    setting: {
      isPinned,
      own,
      proxy: proxyId && proxyTimeline(proxyId),
      range: range.map(({ place }) => place),
    },
    writer,
  });
  const waiting = rulesOf(waitingRules, context(false));
  // A Server Component has no context to tell it of a pin, so the sheet has rules for both cases.
  const free = rulesOf(drawingRules, context(false));
  const pinned = rulesOf(drawingRules, context(true));

  const host = `[${DRAWN}="${id}"]`;
  // A timed animation would play even where its pin is off, so those in a conditional pin are left to the engine.
  const bounds = source.clock ? `:not([${HOLDS_WHEN}] *)` : '';
  const select = (rules: string | NeedsEngine, where: string = ''): string =>
    rules instanceof NeedsEngine
      ? ''
      : rules.replaceAll(HOST, `:where(${host}:not([${OFF}])${where}${bounds})`);
  const drawn =
    free === pinned ? select(free) : select(free, `:not([${PIN}] *)`) + select(pinned, `:is([${PIN}] *)`);
  const rules = select(waiting) + (drawn && lastingRules(host, own, source, drawn) + drawn);
  const selectorGroups = selectorGroupsOf(source);
  return {
    id,
    css: rules && `${writer.keyframes()}@layer ${LAYER}{${rules}}`,
    obstacles: { free: obstacle ?? reasonOf(free), pinned: obstacle ?? reasonOf(pinned) },
    mistakes: source.mistakes,
    selectorGroups: drawn && selectorGroups.length ? selectorGroups : undefined,
    isStaggered: !!(drawn && source.clock?.stagger),
  };
}

/** Two sources that need different sheets get different keys. */
function keyOf(source: Source, ownProxyId: string | undefined): string {
  // Whatever is no text or number, or a list of those, goes to the engine, so its content makes no difference.
  const isWritten = (value: unknown): boolean => /string|number/.test(typeof value);
  const isList = (value: unknown): boolean =>
    isMatchValue(value) && Array.isArray(value.values) && value.values.every(isWritten);
  const plain = (name: string, value: unknown): unknown =>
    name === 'place' || ((name === 'value' || name === 'ease') && !isWritten(value) && !isList(value))
      ? null
      : value;
  return JSON.stringify([source, ownProxyId], plain);
}

/** The sheet for an element's props. Undefined when there is nothing to do. */
export function timelineSheet(timelineProps: TimelineProps, ownProxyId?: string): Sheet | undefined {
  const source = read(timelineProps);
  if (!source) return;
  const key = keyOf(source, ownProxyId);
  // The words of a mistake differ between development and production, and the name of a sheet must not.
  const sheet =
    known.get(key) ?? compile(hash(keyOf({ ...source, mistakes: [] }, ownProxyId)), source, ownProxyId);
  if (known.size >= MAX_KNOWN) known.clear();
  known.set(key, sheet);
  return sheet;
}
