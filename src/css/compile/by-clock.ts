import { trim } from '../../keyframes/values.js';
import { TRIGGER } from '../browser/names.js';
import type { Animation, Timing } from './animations.js';
import type { Driver, Part } from './driver.js';
import { NeedsEngine } from './needs-engine.js';
import { isAlwaysBefore, orderOf } from './order.js';
import { endOfPin, reachProbes } from './reach.js';
import type { Clock, Source } from './read.js';
import { evaluate, PAGES, sumOf, type Setting } from './sum.js';
import { endsAtRest, timed, type ShareOf } from './timed.js';
import type { Key, Track } from './tracks.js';
import { triggerAt, TRIGGERS, type Trigger } from './trigger.js';
import { SIBLING, turnsOf } from './turns.js';

/** The clock runs from the lowest key to the highest, so each key must lie at a fixed share of that way. */
const sharesAmong =
  (keys: Key[]): ShareOf =>
  ({ key, sum }) => {
    const [share = NaN, ...others] = PAGES.map((sizes) => {
      const positions = keys.map((other) => evaluate(other.sum, sizes));
      const lowest = Math.min(...positions);
      return trim((evaluate(sum, sizes) - lowest) / (Math.max(...positions) - lowest || 1));
    });
    if (others.every((other) => other === share)) return share;
    throw new NeedsEngine(`the time of "${key}" depends on sizes`);
  };

const milliseconds = (sum: number | string): string => (isNaN(+sum) ? `calc(1ms*(${sum}))` : `${sum}ms`);

function triggerOf(
  { triggers }: Source,
  setting: Setting,
  keys: Key[],
  { plays }: Clock,
): Trigger | undefined {
  if (plays === 'at mount') return;
  const shareOf = sharesAmong(keys);
  const [on = keys.find((key) => !shareOf(key)), off] = triggers.map(({ key, place }) => ({
    key,
    sum: sumOf(place, setting),
  }));
  if (on && off && isAlwaysBefore(off, on)) return triggerAt(off, on, setting, plays === 'once');
  return on && triggerAt(on, off, setting, plays === 'once');
}

function probesOf(trigger: Trigger, { fitsPage }: Source, setting: Setting): Animation[] {
  const { timeline } = trigger.before;
  // Script counts triggers by this one, so it stays where there is nothing to reach.
  if (!fitsPage) return [{ name: TRIGGER, fill: 'both', timeline, range: 'cover 0% cover 0%' }];
  return [
    { name: TRIGGER, fill: 'both', ...trigger.before },
    ...reachProbes(endOfPin(trigger.keys, setting), setting),
  ];
}

export function byClock(source: Source, setting: Setting, parts: Part[], clock: Clock): Driver {
  const { duration } = clock;
  const keys = parts.flatMap((part) => part.keys);
  const trigger = triggerOf(source, setting, keys, clock);
  const runs = parts.flatMap(({ tracks }) => tracks.map(({ points }) => points));
  const { conditions } = orderOf([...runs, trigger?.keys ?? []], undefined);
  const shareOf = sharesAmong(keys);
  const delay = clock.stagger ? `${clock.delay} + var(${SIBLING})*${clock.stagger}` : clock.delay;
  const span: Timing = {
    duration: milliseconds(duration),
    delay: milliseconds(delay),
    trigger: trigger?.actions,
  };

  function animate({ selector = '', stagger, keys: own }: Part, tracks: Track[]): Animation[] {
    if (!stagger || own.length < 2) return timed(tracks, shareOf, span);
    const turns = turnsOf(stagger, selector);
    if (stagger.wait) {
      return timed(tracks, shareOf, {
        ...span,
        delay: milliseconds(`${delay} + ${turns.turn}*${stagger.wait}`),
      });
    }
    // CSS has no delay at the end of an animation.
    if (clock.plays === 'both ways') throw new NeedsEngine('its matches go back one after another');
    const [start, end] = [own[0]!, own.at(-1)!].map((key) => trim(shareOf(key) * duration)) as [
      number,
      number,
    ];
    const slot = `${end - start}/(1 + ${turns.last}*${trim(stagger.share)})`;
    return timed(tracks, sharesAmong(own), {
      ...span,
      duration: milliseconds(slot),
      delay: milliseconds(`${delay} + ${start} + ${turns.turn}*${trim(stagger.share)}*${slot}`),
    });
  }

  const isReveal =
    source.fitsPage && trigger?.keys.length === 1 && parts.every(({ tracks }) => tracks.every(endsAtRest));
  return {
    animate,
    span,
    probes: trigger ? probesOf(trigger, source, setting) : [],
    wholeAtEnd: isReveal ? { unless: [trigger.after] } : undefined,
    trigger,
    features: trigger ? [TRIGGERS] : [],
    heights: conditions,
  };
}
