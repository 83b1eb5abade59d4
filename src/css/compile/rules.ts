import { unique } from '../../keyframes/values.js';
import { parseKey, type Place } from '../../timeline/key.js';
import { STATIC } from '../browser/names.js';
import { animationsOf, type Animation } from './animations.js';
import { checkProperty, orderConditions, valueConditions } from './limits.js';
import { attempt, NeedsEngine } from './needs-engine.js';
import type { Source } from './read.js';
import { atZero, heldMovement, isMovement, printed } from './still.js';
import { sumOf, type Setting, type Sum } from './sum.js';
import { within } from './text.js';
import { byClock, byScrolling } from './timing.js';
import { tracksOf, type Track } from './tracks.js';
import type { Writer } from './writer.js';

/** Stands for the element in the rules that are returned. No safe value has this character. */
export const ELEMENT = '&';

const PATIENCE = '--spark-patience';
const SCROLL_TIMELINES = ['(animation-timeline:view())', '(animation-range:cover 0% cover 1%)'];

const rule = (declarations: string): string => `${ELEMENT}{${declarations}}`;
const allOf = (conditions: string[]): string => unique(conditions).join(' and ');

const centreOf = (setting: Setting): Sum => sumOf(parseKey('centerCenter', {}) as Place, setting);

const firstPicture = (source: Source, tracks: Track[]): Animation[] =>
  source.startsAtZero ? atZero(tracks, `var(${PATIENCE},0s)`) : [];

/** What shows where CSS does not draw the timeline, until the engine comes. If that may be never, nothing is hidden. */
export function waitingRules(source: Source, setting: Setting, writer: Writer): string {
  const animations = firstPicture(source, tracksOf(source.frames, setting));
  if (!animations.length) return '';
  const patience = animations.some(({ fill }) => fill === 'none') ? rule(`${PATIENCE}:10s`) : '';
  const shown = within('@media', source.media, rule(writer.waiting(animations)));
  return (
    within('@media', '(scripting:enabled)', patience) +
    within('@media', 'screen and (prefers-reduced-motion:no-preference)', shown)
  );
}

/** The rules that draw a timeline, under the conditions in which they draw it right. */
export function drawingRules(source: Source, setting: Setting, writer: Writer): string {
  const { clock, media, obstacle } = source;
  if (obstacle) throw new NeedsEngine(obstacle);
  const tracks = tracksOf(source.frames, setting);
  tracks.forEach((track) => checkProperty(track, !!clock));
  const heights = tracks.flatMap(orderConditions);
  const timer = clock ? byClock(source, setting, clock.duration, clock.delay) : byScrolling(setting);
  const centre = centreOf(setting);

  // The first picture lies underneath, for a document that does not scroll and so has no timeline.
  const moving = (own: Track[]): Animation[] => [...firstPicture(source, own), ...animationsOf(own, timer)];
  let rules = rule(writer.drawn(moving(tracks)));

  // In a pin movement goes on, since a gallery would otherwise hide its content.
  if (tracks.some(isMovement) && !setting.isPinned) {
    const held = attempt(() => heldMovement(tracks.filter(isMovement), centre, !!clock));
    const others = moving(tracks.filter((track) => !isMovement(track)));
    const reduced = held instanceof NeedsEngine ? writer.waiting(others) : writer.drawn([...others, ...held]);
    rules += within('@media', '(prefers-reduced-motion:reduce)', rule(reduced));
  }
  rules += within('@media', 'print', rule(writer.drawn(printed(tracks, centre, setting.isPinned))));

  // A transform or filter is the frame of absolute children. They must keep one while it is let go.
  if (tracks.some(({ property }) => property.css === 'transform' || property.css === 'filter')) {
    rules += `${ELEMENT}:where([${STATIC}]){position:relative;inset:auto!important}`;
  }

  // Where `media` does not match, drawing nothing is right, and needs no engine.
  if (media) rules = rule(writer.drawn([])) + within('@media', media, rules);
  const features = [...(clock ? [] : SCROLL_TIMELINES), ...tracks.flatMap(valueConditions)];
  return within('@supports', allOf(features), within('@media', allOf(heights), rules));
}
