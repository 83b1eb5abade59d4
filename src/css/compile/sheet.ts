import { HOLDS_WHEN } from '../../dom/pin-markup.js';
import { ROUGH_PARSER } from '../../react/pin-props.js';
import { onHost } from '../../timeline/selector.js';
import { isMatchValue } from '../../values/kinds.js';
import type { Troupe } from '../browser/cases.js';
import { DRAWN, OFF, PIN } from '../browser/names.js';
import { proxyTimeline, viewTimeline } from './anchors.js';
import type { Sheet } from './compiled.js';
import type { Drawing } from './drawing.js';
import { LAYER, STAGGERED } from './names.js';
import { attempt, NeedsEngine } from './needs-engine.js';
import { read, type Source } from './read.js';
import { drawingRules, waitingRules, type Context } from './rules.js';
import { HOST } from './subjects.js';
import { hash, isSafe, within } from './text.js';
import { countedMatches, countingRules, needsCounting, numberingRules, SIBLING } from './turns.js';
import type { Cast, Variant } from './variants.js';
import { OPACITY, webkitCalm } from './webkit.js';
import { createWriter } from './writer.js';

/** More keys than this are cheaper for the engine than one animation each is for the browser. */
const MAX_KEYS = 100;

/** A server lives long, and timelines made from data must not pile up in it. */
const MAX_KNOWN = 500;

const known = new Map<string, Sheet>();

const reasonOf = (rules: string | NeedsEngine): string | undefined =>
  rules instanceof NeedsEngine ? rules.message : undefined;

/** Nothing would tell script when a query flips, so CSS draws either all the variants or none. */
const forVariants = (variants: Variant[], write: (casts: Cast[]) => string): string =>
  variants
    .map(({ queries, casts }) =>
      queries.reduce((rules, query) => within('@media', query, rules), write(casts)),
    )
    .join('');

function rulesOf(write: typeof drawingRules, context: Context): string | NeedsEngine {
  const { variants, media } = context.source;
  const keyCounts = variants.map(({ casts }) => casts.flatMap(({ keyframes }) => keyframes).length);
  if (Math.max(...keyCounts) > MAX_KEYS) return new NeedsEngine(`it has over ${MAX_KEYS} keys`);
  if (media && !isSafe(media)) return new NeedsEngine('its media query cannot go into a style sheet');
  // The sheet would take it for one that does not match, and only the engine warns of it.
  if (media && !ROUGH_PARSER.isQuery(media)) return new NeedsEngine('its media query is not valid');
  return attempt(() => forVariants(variants, (casts) => write(casts, context)));
}

function troupesOf({ variants }: Source): Troupe[] {
  const troupes = new Map<string, Troupe>();
  for (const cast of variants.flatMap(({ casts }) => casts)) {
    const { selector, stagger } = cast;
    if (!selector) continue;
    const troupe = troupes.get(selector) ?? { query: onHost(selector, ':scope') };
    if (stagger?.wait) troupe.wait = stagger.wait;
    if (needsCounting(cast)) {
      troupe.query = countedMatches(onHost(selector, ':scope'), cast);
      troupe.turns = stagger?.wait ? 'timed' : 'shared';
    }
    troupes.set(selector, troupe);
  }
  return [...troupes.values()];
}

/** The rules that stay while a check switches the sheet off. */
function lastingRules(host: string, own: string, { variants, clock }: Source, rules: string): string {
  const numbering = (cast: Cast): string =>
    cast.selector ? numberingRules(onHost(cast.selector, host), cast) : '';
  return (
    // A new timeline would have no time until the next frame.
    (rules.includes(own) ? `:where(${host}){${viewTimeline(own)}}` : '') +
    (rules.includes(`var(${OPACITY})`)
      ? webkitCalm(
          host,
          variants.flatMap(({ casts }) => casts),
        )
      : '') +
    (clock?.stagger ? countingRules(`[${STAGGERED}]`, SIBLING) : '') +
    forVariants(variants, (casts) => casts.map(numbering).join(''))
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
  const drawing =
    free === pinned ? select(free) : select(free, `:not([${PIN}] *)`) + select(pinned, `:is([${PIN}] *)`);
  const rules = select(waiting) + (drawing && lastingRules(host, own, source, drawing) + drawing);
  const troupes = troupesOf(source);
  return {
    id,
    css: rules && `${writer.keyframes()}@layer ${LAYER}{${rules}}`,
    obstacles: { free: obstacle ?? reasonOf(free), pinned: obstacle ?? reasonOf(pinned) },
    mistakes: source.mistakes,
    troupes: drawing && troupes.length ? troupes : undefined,
    isStaggered: !!(drawing && source.clock?.stagger),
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
export function timelineSheet(drawing: Drawing, ownProxyId?: string): Sheet | undefined {
  const source = read(drawing);
  if (!source) return;
  const key = keyOf(source, ownProxyId);
  // The words of a mistake differ between development and production, and the name of a sheet must not.
  const sheet =
    known.get(key) ?? compile(hash(keyOf({ ...source, mistakes: [] }, ownProxyId)), source, ownProxyId);
  if (known.size >= MAX_KNOWN) known.clear();
  known.set(key, sheet);
  return sheet;
}
