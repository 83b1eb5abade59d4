import { unique } from '../../keyframes/values.js';
import { parseKey, type Place } from '../../timeline/key.js';
import { CHECKED, MARKER, PLAYED, STAND_IN, STATIC } from '../browser/names.js';
import type { Animation } from './animations.js';
import { ALWAYS_LIVE, UNTIL_LIVE } from './canary.js';
import { checkProperty, valueConditions } from './limits.js';
import { canariesFor, firstPicture, motionOf, PATIENCE, type Motion } from './motion.js';
import { attempt, NeedsEngine } from './needs-engine.js';
import type { Source } from './read.js';
import { heldMovement, isMovement, printed } from './still.js';
import { sumOf, type Setting, type Sum } from './sum.js';
import { within } from './text.js';
import { tracksOf, type Track } from './tracks.js';
import { FINISHED, SHIELD, type Writer } from './writer.js';

/** Stands for the element in the rules that are returned. No safe value has this character. */
export const ELEMENT = '&';

/** Nothing has any specificity, so the later rule wins. */
const rule = (declarations: string, state: string = ''): string =>
  `${ELEMENT}${state && `:where(${state})`}{${declarations}}`;

const allOf = (conditions: string[]): string => unique(conditions).join(' and ');

const centreOf = (setting: Setting): Sum => sumOf(parseKey('centerCenter', {}) as Place, setting);

/** What shows where CSS does not draw the timeline, until the engine comes. If that may be never, nothing is hidden. */
export function waitingRules(source: Source, setting: Setting, writer: Writer): string {
  const animations = firstPicture(source, tracksOf(source.frames, setting), false);
  if (!animations.length) return '';
  const patience = animations.some(({ fill }) => fill === 'none') ? rule(`${PATIENCE}:10s`) : '';
  const shown = within('@media', source.media, rule(writer.plain(animations)));
  return (
    within('@media', '(scripting:enabled)', patience) +
    within('@media', 'screen and (prefers-reduced-motion:no-preference)', shown)
  );
}

function playing(marker: string, drawn: Animation[], motion: Motion, writer: Writer): string {
  const isEntrance = !!motion.span.duration && !motion.trigger;
  const own = [...motion.probes, ...drawn];
  const canaries = isEntrance ? [] : canariesFor(own, motion.setting);
  const animations: Animation[] = [{ name: marker, fill: 'both', ...motion.span }, ...canaries, ...own];
  return (
    rule(writer.early(animations) + (canaries.length ? `;${UNTIL_LIVE}` : '')) +
    rule(writer.checked(animations) + (isEntrance ? '' : `;${ALWAYS_LIVE}`), `[${CHECKED}]`)
  );
}

/** The rules for a user who asks for reduced motion. */
function reduced(marker: string, tracks: Track[], motion: Motion, centre: Sum, writer: Writer): string {
  const held = attempt(() => heldMovement(tracks.filter(isMovement), centre, !!motion.span.duration));
  const others = motion.animate(tracks.filter((track) => !isMovement(track)));
  return held instanceof NeedsEngine
    ? playing(STAND_IN, others, motion, writer)
    : playing(marker, [...others, ...held], motion, writer);
}

/** Holds a picture. With `!important` it does so whatever the rules before it say. */
const still = (marker: string, animations: Animation[], writer: Writer): string =>
  writer.plain([{ name: marker, fill: 'both' }, ...animations]);

/** The rules that draw a timeline, under the conditions in which they draw it right. */
export function drawingRules(source: Source, setting: Setting, writer: Writer): string {
  const { clock, media, obstacle } = source;
  if (obstacle) throw new NeedsEngine(obstacle);
  const marker = obstacle ? STAND_IN : MARKER;
  const tracks = tracksOf(source.frames, setting);
  tracks.forEach((track) => checkProperty(track, !!clock));
  const motion = motionOf(source, setting, tracks);
  const { trigger } = motion;
  const centre = centreOf(setting);

  let rules = rule(SHIELD) + playing(marker, motion.animate(tracks), motion, writer);
  // In a pin movement goes on, since a gallery would otherwise hide its content.
  if (tracks.some(isMovement) && !setting.isPinned) {
    rules += within(
      '@media',
      '(prefers-reduced-motion:reduce)',
      reduced(marker, tracks, motion, centre, writer),
    );
  }
  if (trigger) rules += rule(trigger.declarations) + rule(trigger.passed, ':focus-within');
  if (clock && clock.plays !== 'both ways') rules += rule(FINISHED, `[${PLAYED}]`);
  rules += within(
    '@media',
    'print',
    rule(`${still(marker, printed(tracks, centre, setting.isPinned), writer)}!important`),
  );

  // A transform or filter is the frame of absolute children. They must keep one while it is let go.
  if (tracks.some(({ property }) => property.css === 'transform' || property.css === 'filter')) {
    rules += rule('position:relative', `[${STATIC}]`);
  }

  // Where `media` does not match, drawing nothing is right, and needs no engine.
  if (media) rules = rule(still(marker, [], writer)) + within('@media', media, rules);
  const features = [...motion.features, ...tracks.flatMap(valueConditions)];
  return within('@supports', allOf(features), within('@media', allOf(motion.heights), rules));
}
