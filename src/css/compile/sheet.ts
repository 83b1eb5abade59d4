import { DRAWN, OFF, PIN } from '../browser/names.js';
import { PIN_LENGTH, PIN_TIMELINE, PIN_TOP, PROXY } from './names.js';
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
}

/** More keys than this are cheaper for the engine than one animation each is for the browser. */
const MAX_KEYS = 100;

/** A server lives long, and timelines made from data must not pile up in it. */
const MAX_KNOWN = 500;

const known = /* @__PURE__ */ new Map<string, Sheet>();

const proxyTimeline = (proxyId: string): string => `--spark-${hash(proxyId)}`;

const reasonOf = (rules: string | NeedsEngine): string | undefined =>
  rules instanceof NeedsEngine ? rules.message : undefined;

function rulesOf(
  write: typeof drawingRules,
  source: Source,
  writer: Writer,
  isPinned: boolean,
): string | NeedsEngine {
  const { frames, media, proxyId, range } = source;
  if (frames.length > MAX_KEYS) return new NeedsEngine(`it has over ${MAX_KEYS} keys`);
  if (media && !isSafe(media)) return new NeedsEngine('its media query cannot go into a style sheet');
  return attempt(() => write(source, { isPinned, proxy: proxyId && proxyTimeline(proxyId), range }, writer));
}

function compile(id: string, source: Source): Sheet {
  const writer = createWriter(id);
  const waiting = rulesOf(waitingRules, source, writer, false);
  // A Server Component has no context to tell it of a pin, so the sheet has rules for both cases.
  const free = rulesOf(drawingRules, source, writer, false);
  const pinned = rulesOf(drawingRules, source, writer, true);

  // With no specificity, the page's own rules win.
  const select = (rules: string | NeedsEngine, where: string = ''): string =>
    rules instanceof NeedsEngine
      ? ''
      : rules.replaceAll(ELEMENT, `:where([${DRAWN}="${id}"]:not([${OFF}])${where})`);
  const rules =
    select(waiting) +
    (free === pinned ? select(free) : select(free, `:not([${PIN}] *)`) + select(pinned, `:is([${PIN}] *)`));
  return {
    id,
    css: rules && writer.keyframes() + rules,
    obstacles: { free: reasonOf(free), pinned: reasonOf(pinned) },
  };
}

/** Two sources that need different sheets get different keys. */
function keyOf({ frames, rangeText, proxyId, media, clock, startsAtZero, obstacle }: Source): string {
  // Whatever is no text or number goes to the engine, so its content makes no difference.
  const plain = (value: unknown): unknown =>
    typeof value === 'string' || typeof value === 'number' ? value : null;
  const keyframes = frames.map(({ key, entries }) => [
    key,
    entries.map(({ name, value, ease }) => [name, plain(value), plain(ease)]),
  ]);
  return JSON.stringify([
    keyframes,
    rangeText,
    proxyId,
    media,
    clock?.duration,
    clock?.delay,
    startsAtZero,
    obstacle,
  ]);
}

/** The sheet for an element's props. Undefined when there is nothing to do. */
export function timelineSheet(drawing: Drawing): Sheet | undefined {
  const source = read(drawing);
  if (!source) return;
  const key = keyOf(source);
  const sheet = known.get(key) ?? compile(hash(key), source);
  if (known.size >= MAX_KNOWN) known.clear();
  known.set(key, sheet);
  return sheet;
}

export function proxySheet(proxyId: string): Sheet {
  const id = hash(proxyId);
  return { id, css: `[${PROXY}="${id}"]{view-timeline:${proxyTimeline(proxyId)} block 0px}` };
}

/** Registering the lengths resolves an `em` at the pin, and not at each child. */
export function pinSheet(): Sheet {
  const register = (name: string): string =>
    `@property ${name}{syntax:"<length>";inherits:true;initial-value:0px}`;
  return {
    id: 'pin',
    css: `${register(PIN_TOP)}${register(PIN_LENGTH)}[${PIN}]{view-timeline:${PIN_TIMELINE} block 0px}`,
  };
}
