import { makesContainingBlock } from '../../keyframes/traits.js';
import { unique } from '../../keyframes/values.js';
import { parseKey, type Place } from '../../timeline/key.js';
import { RELEASABLE } from '../browser/release.js';
import { CHECKED, KEPT, MARKER, PLAYED, READ, STAND_IN, STATIC } from '../browser/names.js';
import type { Animation } from './animations.js';
import { byClock } from './by-clock.js';
import { byScroll } from './by-scroll.js';
import { ALWAYS_LIVE, timelineProbesFor, UNTIL_LIVE } from './timeline-probes.js';
import { checkProperty, valueConditions } from './limits.js';
import { partOf, type Driver, type Part } from './driver.js';
import { attempt, NeedsEngine } from './needs-engine.js';
import type { Source } from './read.js';
import { initialValues, heldMovement, moves, PATIENCE, printed } from './still.js';
import { hostRule, ruleForAll, subjectOf } from './subjects.js';
import { sumOf, type Setting, type Sum } from './sum.js';
import { within } from './text.js';
import { tracksOf } from './tracks.js';
import { ROUNDING } from './turns.js';
import type { Group } from './variants.js';
import { webkitRules } from './webkit.js';
import { FINISHED, keeps, SHIELD, UNTRIGGERED, type Writer } from './writer.js';

/** What all the rules of one sheet, in or outside a pin, are written from. */
export interface Context {
  source: Source;
  setting: Setting;
  writer: Writer;
}

/** The animations of each part, in the order of the parts. The host's come first. */
type Lists = Animation[][];

const allOf = (conditions: string[]): string => unique(conditions).join(' and ');

const centreOf = (setting: Setting): Sum => sumOf(parseKey('centerCenter', {}) as Place, setting);

/** What shows where CSS does not draw the timeline, until the engine comes. If that may be never, nothing is hidden. */
export function waitingRules([own]: Group[], { source, setting, writer }: Context): string {
  const animations = initialValues(source, tracksOf(own!.keyframes, setting), false);
  if (!animations.length) return '';
  const patience = animations.some(({ fill }) => fill === 'none') ? hostRule(`${PATIENCE}:10s`) : '';
  const shown = within('@media', source.media, hostRule(writer.plain(animations)));
  return (
    within('@media', '(scripting:enabled)', patience) +
    within('@media', 'screen and (prefers-reduced-motion:no-preference)', shown)
  );
}

function playing(
  marker: string,
  parts: Part[],
  lists: Lists,
  driver: Driver,
  { setting, writer }: Context,
): string {
  const isEntrance = !!driver.span.duration && !driver.trigger;
  const timelineProbes = isEntrance
    ? []
    : timelineProbesFor([...driver.probes, ...lists.flat()], setting, driver);
  const signals: Animation[] = [
    { name: marker, fill: 'both', ...driver.span },
    ...timelineProbes,
    ...driver.probes,
  ];
  const rules = parts.map((part, index) => {
    const animations = index ? lists[index]! : [...signals, ...lists[0]!];
    const [untilChecked, onceChecked] =
      index || isEntrance ? [] : [timelineProbes.length && UNTIL_LIVE, ALWAYS_LIVE];
    const rule = (state: string, ...declarations: unknown[]): string =>
      `${subjectOf(part, state)}{${declarations.filter(Boolean).join(';')}}`;
    return (
      rule('', writer.early(animations), untilChecked) +
      // Chromium stacks transforms wrongly once their timing is changed, so this holds from the start if it can.
      rule(`[${CHECKED}],[${READ}]`, writer.alone(animations)) +
      rule(`[${CHECKED}]`, writer.checked(animations), onceChecked)
    );
  });
  return rules.join('') + (timelineProbes.length ? webkitRules(parts) : '');
}

/** The rules for a user who asks for reduced motion. */
function reduced(marker: string, parts: Part[], driver: Driver, context: Context): string {
  const centre = centreOf(context.setting);
  const held = attempt(() => parts.map((part) => heldMovement(part, centre, !!driver.span.duration)));
  const isHeld = !(held instanceof NeedsEngine);
  const lists = parts.map((part, index) => [
    ...driver.animate(
      part,
      part.tracks.filter((track) => !moves(track)),
    ),
    ...(isHeld ? held[index]! : []),
  ]);
  return playing(isHeld ? marker : STAND_IN, parts, lists, driver, context);
}

/** The rules for paper, which hold whatever those before them say. */
function onPaper(marker: string, parts: Part[], { setting, writer }: Context): string {
  const rules = parts.map((part, index) => {
    const animations = printed(part.tracks, centreOf(setting), setting.isPinned);
    if (!index) animations.unshift({ name: marker, fill: 'both' });
    return `${subjectOf(part)}{${writer.plain(animations)}!important}`;
  });
  return rules.join('');
}

/** The rules that release styles at rest, by the attributes that script has set. */
function atRest(parts: Part[], isTimed: boolean): string {
  const drawing = (isWanted: (css: string) => boolean): Part[] =>
    parts.filter(({ tracks }) => tracks.some(({ property }) => isWanted(property.css)));
  const kept = (css: string): string =>
    ruleForAll(
      drawing((other) => other === css),
      `${keeps(css)}:both`,
      `[${KEPT}~=${css}]`,
    );
  // A transform or filter makes the element the containing block of its absolute children. It must stay so once that is
  // released.
  return (
    ruleForAll(drawing(makesContainingBlock), 'position:relative', `[${STATIC}]`) +
    (isTimed ? RELEASABLE.map(kept).join('') : '')
  );
}

/** Once a host has played for good, its matches need no timeline probe, and one that arrives late needs no trigger. */
function afterPlaying([, ...matches]: Part[]): string {
  if (!matches.length) return '';
  const subjects = matches.map((part) => subjectOf(part, `[${PLAYED}]`));
  return `${hostRule(ALWAYS_LIVE, `[${PLAYED}]`)}${subjects.join()}{${UNTRIGGERED}}`;
}

/** Says that drawing nothing is right, and needs no engine. */
const idleRule = (writer: Writer): string => hostRule(writer.plain([{ name: MARKER, fill: 'none' }]));

/** The rules that draw a host and its matches, under the conditions in which they draw them right. */
export function drawingRules(groups: Group[], context: Context): string {
  const { source, setting, writer } = context;
  const { clock, media, obstacle } = source;
  // An entrance that waited for the engine would show, hide and then come in. So the sheet plays it, and the engine
  // takes over afterwards.
  if (obstacle && (clock?.plays !== 'at mount' || !source.isPlayable)) throw new NeedsEngine(obstacle);
  const marker = obstacle ? STAND_IN : MARKER;
  const parts = groups.map((group) => partOf(group, setting));
  const tracks = parts.flatMap((part) => part.tracks);
  tracks.forEach((track) => checkProperty(track, !!clock));
  const driver = clock ? byClock(source, setting, parts, clock) : byScroll(source, setting, parts);
  const { trigger } = driver;

  const lists = parts.map((part) => driver.animate(part, part.tracks));
  let rules = ruleForAll(parts, SHIELD) + playing(marker, parts, lists, driver, context);
  // In a pin movement goes on, since a gallery would otherwise hide its content.
  if (tracks.some(moves) && !setting.isPinned) {
    rules += within('@media', '(prefers-reduced-motion:reduce)', reduced(marker, parts, driver, context));
  }
  if (trigger) rules += hostRule(trigger.declarations) + hostRule(trigger.passed, ':focus-within');
  if (clock?.plays === 'once') rules += afterPlaying(parts);
  if (clock && clock.plays !== 'both ways') rules += ruleForAll(parts, FINISHED, `[${PLAYED}]`);
  rules += within('@media', 'print', onPaper(marker, parts, context));
  rules += atRest(parts, !!clock);

  if (media) rules = (obstacle ? '' : idleRule(writer)) + within('@media', media, rules);
  const rounds = parts.some(({ stagger }) => stagger?.from === 'center');
  const features = [...driver.features, ...(rounds ? [ROUNDING] : []), ...tracks.flatMap(valueConditions)];
  return within('@supports', allOf(features), within('@media', allOf(driver.heights), rules));
}
