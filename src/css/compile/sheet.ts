import { DRAWN, OFF, PIN } from '../browser/names.js';
import { anchorRules } from './canary.js';
import { LAYER, PIN_LENGTH, PIN_TIMELINE, PIN_TOP, PROXY } from './names.js';
import { attempt, NeedsEngine } from './needs-engine.js';
import { read, type Drawing, type Source } from './read.js';
import { drawingRules, ELEMENT, waitingRules } from './rules.js';
import { hash, isSafe } from './text.js';
import { createWriter, type Writer } from './writer.js';

/** Why a sheet lacks the rules that draw, outside a pin and inside one. */
export interface Obstacles {
  free: string | undefined;
  pinned: string | undefined;
}

export interface Sheet {
  /** The same for equal sheets. An element's attribute holds it. */
  id: string;
  css: string;
  obstacles?: Obstacles;
  /** What is wrong with the props, by key. */
  mistakes?: string[];
}

/** More keys than this are cheaper for the engine than one animation each is for the browser. */
const MAX_KEYS = 100;

/** A server lives long, and timelines made from data must not pile up in it. */
const MAX_KNOWN = 500;

const known = /* @__PURE__ */ new Map<string, Sheet>();

const proxyTimeline = (proxyId: string): string => `--spark-${hash(proxyId)}`;

/** The inset of 0px keeps scroll-padding out. */
const viewTimeline = (name: string): string => `view-timeline:${name} block 0px`;

const reasonOf = (rules: string | NeedsEngine): string | undefined =>
  rules instanceof NeedsEngine ? rules.message : undefined;

function rulesOf(
  write: typeof drawingRules,
  source: Source,
  writer: Writer,
  own: string,
  isPinned: boolean,
): string | NeedsEngine {
  const { frames, media, proxyId, range } = source;
  if (frames.length > MAX_KEYS) return new NeedsEngine(`it has over ${MAX_KEYS} keys`);
  if (media && !isSafe(media)) return new NeedsEngine('its media query cannot go into a style sheet');
  return attempt(() =>
    write(source, { isPinned, own, proxy: proxyId && proxyTimeline(proxyId), range }, writer),
  );
}

function compile(id: string, source: Source, ownProxyId: string | undefined): Sheet {
  // An element has one `view-timeline`, so one that is a proxy as well uses the proxy's.
  const own = ownProxyId ? proxyTimeline(ownProxyId) : `--spark-${id}`;
  const writer = createWriter();
  const waiting = rulesOf(waitingRules, source, writer, own, false);
  // A Server Component has no context to tell it of a pin, so the sheet has rules for both cases.
  const free = rulesOf(drawingRules, source, writer, own, false);
  const pinned = rulesOf(drawingRules, source, writer, own, true);

  // With no specificity, the page's own rules win.
  const select = (rules: string | NeedsEngine, where: string = ''): string =>
    rules instanceof NeedsEngine
      ? ''
      : rules.replaceAll(ELEMENT, `:where([${DRAWN}="${id}"]:not([${OFF}])${where})`);
  const rules =
    select(waiting) +
    (free === pinned ? select(free) : select(free, `:not([${PIN}] *)`) + select(pinned, `:is([${PIN}] *)`));
  // It stays while a check switches the sheet off, since a new timeline would have no time until the next frame.
  const timeline = rules.includes(own) ? `:where([${DRAWN}="${id}"]){${viewTimeline(own)}}` : '';
  return {
    id,
    css: rules && `${writer.keyframes()}@layer ${LAYER}{${timeline}${rules}}`,
    obstacles: { free: source.obstacle ?? reasonOf(free), pinned: source.obstacle ?? reasonOf(pinned) },
    mistakes: source.mistakes,
  };
}

/** Two sources that need different sheets get different keys. */
function keyOf({
  frames,
  rangeText,
  proxyId,
  media,
  clock,
  startsAtZero,
  obstacle,
  isPlayable,
}: Source): string {
  // Whatever is no text or number goes to the engine, so its content makes no difference.
  const plain = (value: unknown): unknown =>
    typeof value === 'string' || typeof value === 'number' ? value : null;
  const keyframes = frames.map(({ key, entries }) => [
    key,
    entries.map(({ name, value, ease }) => [name, plain(value), plain(ease)]),
  ]);
  return JSON.stringify([keyframes, rangeText, proxyId, media, clock, startsAtZero, obstacle, isPlayable]);
}

/** The sheet for an element's props. Undefined when there is nothing to do. */
export function timelineSheet(drawing: Drawing, ownProxyId?: string): Sheet | undefined {
  const source = read(drawing);
  if (!source) return;
  const key = keyOf(source) + (ownProxyId ?? '');
  const sheet = known.get(key) ?? compile(hash(key), source, ownProxyId);
  if (known.size >= MAX_KNOWN) known.clear();
  known.set(key, sheet);
  return sheet;
}

export function proxySheet(proxyId: string): Sheet {
  const id = hash(proxyId);
  const selector = `[${PROXY}="${id}"]`;
  return {
    id,
    css: `${selector}{${viewTimeline(proxyTimeline(proxyId))}}${anchorRules(selector)}`,
  };
}

/** Registering the lengths resolves an `em` at the pin, and not at each child. */
export function pinSheet(): Sheet {
  const register = (name: string): string =>
    `@property ${name}{syntax:"<length>";inherits:true;initial-value:0px}`;
  return {
    id: 'pin',
    css: `${register(PIN_TOP)}${register(PIN_LENGTH)}[${PIN}]{${viewTimeline(PIN_TIMELINE)}}${anchorRules(`[${PIN}]`)}`,
  };
}
