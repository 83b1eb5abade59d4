import { MARKER } from '../browser/names.js';
import type { Animation, Timing } from './animations.js';
import { canaries } from './canary.js';
import { sharesAmong, triggerAt, TRIGGERS, type Trigger } from './clock.js';
import { orderOf } from './order.js';
import type { Clock, Source } from './read.js';
import { scrubbed } from './scrubbed.js';
import { atZero } from './still.js';
import { evaluate, sumOf, TYPICAL, type Setting } from './sum.js';
import { timed } from './timed.js';
import { byScrolling } from './timing.js';
import type { Key, Track } from './tracks.js';

export const PATIENCE = '--spark-patience';

const SCROLL_TIMELINES = ['(animation-timeline:view())', '(animation-range:cover 0% cover 1%)'];

/** What moves a timeline on: scrolling, or a clock. */
export interface Motion {
  setting: Setting;
  /** The animations that draw some of its tracks. */
  animate(tracks: Track[]): Animation[];
  /** The timing of the marker. */
  span: Timing;
  /** Empty animations by which script sees whether the page is as the sheet expects. */
  probes: Animation[];
  trigger?: Trigger;
  /** Conditions for `@supports`. */
  features: string[];
  /** Conditions for `@media`. */
  heights: string[];
}

export const firstPicture = (source: Source, tracks: Track[], isUnder: boolean): Animation[] =>
  source.startsAtZero ? atZero(tracks, `var(${PATIENCE},0s)`, isUnder) : [];

function byScroll(source: Source, setting: Setting, tracks: Track[]): Motion {
  const timer = byScrolling(setting);
  const { conditions, probes } = orderOf(tracks, timer);
  return {
    // The first picture lies underneath, for a document that does not scroll and so has no timeline.
    animate: (own) => [...firstPicture(source, own, true), ...scrubbed(own, timer)],
    setting,
    span: {},
    probes,
    features: SCROLL_TIMELINES,
    heights: conditions,
  };
}

function byClock({ frames }: Source, setting: Setting, tracks: Track[], clock: Clock): Motion {
  const keys: Key[] = frames.map(({ key, place }) => ({ key, sum: sumOf(place, setting) }));
  const { conditions } = orderOf(tracks, undefined);
  const shareOf = sharesAmong(keys);
  const first = keys.reduce((a, b) => (evaluate(b.sum, TYPICAL) < evaluate(a.sum, TYPICAL) ? b : a));
  // It has to be the first on every page.
  shareOf(first);
  const trigger = clock.plays === 'at mount' ? undefined : triggerAt(first, setting, clock.plays === 'once');
  const span = { duration: `${clock.duration}ms`, delay: `${clock.delay}ms`, trigger: trigger?.actions };
  return {
    animate: (own) => timed(own, shareOf, span),
    setting,
    span,
    probes: trigger ? [{ name: `${MARKER}-trigger`, fill: 'both', timeline: trigger.timeline }] : [],
    trigger,
    features: trigger ? [TRIGGERS] : [],
    heights: conditions,
  };
}

export const motionOf = (source: Source, setting: Setting, tracks: Track[]): Motion =>
  source.clock ? byClock(source, setting, tracks, source.clock) : byScroll(source, setting, tracks);

/** The canaries that a host needs for these animations. A pin or a proxy has its own. */
export function canariesFor(animations: Animation[], { own }: Setting): Animation[] {
  const timelines = animations.flatMap(({ timeline }) => timeline ?? []);
  if (timelines.includes(own)) return canaries('nearest');
  return timelines.some((timeline) => timeline.startsWith('--')) ? [] : canaries('root');
}
