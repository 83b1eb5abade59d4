import { TIMELINE_PROBE, CHECKED, DRAWN, OFF } from '../browser/names.js';
import type { Animation, Timing } from './animations.js';
import type { Driver } from './driver.js';
import { LAYER } from './names.js';
import type { Setting } from './sum.js';
import { OWN_VALUE, type Track } from './tracks.js';

// Inside `overflow: hidden` a view timeline is frozen, and under a reset such as `animation-duration: 0s` it jumps.
// Script would then load the engine, but script may never run. So until it has, a value that could hide content is
// valid only while a timeline probe runs: an animation that sets a custom property, and so proves that the timeline
// works. One runs while the page has not been scrolled, and one once the anchor's own scroller has.

/** Empty while a timeline probe runs, and otherwise invalid, which leaves the property unset. */
export const LIVE = '--spark-live';

/** The same, for `webkit.ts`. */
export const SEEN = '--spark-seen';

/** `none` while a timeline probe runs. It switches off the transform that stands in for a page that cannot scroll. */
export const UNDER = '--spark-under';

/** It stops short of 100%, since that is what a browser shows of an animation whose duration a reset has set to 0. */
const ALIVE = `from,99.999%{${LIVE}: ;${UNDER}:none;${SEEN}: }`;

export const UNTIL_LIVE = `${LIVE}:initial;${UNDER}:initial`;
export const ALWAYS_LIVE = `${LIVE}: `;

const HIDING = /^(opacity|visibility|transform|filter|clip-path|mask(-.+)?)$/;

const mayHide = ({ property, points }: Track): boolean =>
  HIDING.test(property.css) ||
  (property.css === 'color' &&
    points.some(({ value }) => /transparent|[,/] ?0\)|^#(.{3}0|.{6}00)$/.test(`${value}`)));

export const gated = (track: Track, value: string): string =>
  mayHide(track) && value !== OWN_VALUE ? `var(${LIVE}) ${value}` : value;

const timelineProbe = (suffix: string, timing: Timing): Animation => ({
  name: TIMELINE_PROBE + suffix,
  keyframes: ALIVE,
  isTimelineProbe: true,
  fill: 'none',
  ...timing,
});

const timelineProbes = (scroller: 'nearest' | 'root', end: string = '200%'): Animation[] => [
  // Safari scrolls to below 0 while the page is pulled down.
  { ...timelineProbe('-top', { timeline: 'scroll(root)', range: '-1px 1px' }), fill: 'backwards' },
  timelineProbe('', { timeline: `scroll(${scroller})`, range: `0.25px ${end}` }),
];

/**
 * These stop at the end of the page. That invalidates the hiding values, and so shows a reveal whose keys are out of
 * reach.
 */
const untilPageEnd = (unless: Timing[]): Animation[] => [
  ...timelineProbes('nearest', 'calc(100% - 1px)'),
  ...unless.map((timing) => timelineProbe('-passed', timing)),
];

/** The timeline probes that a host needs for these animations. A pin or a proxy has its own. */
export function timelineProbesFor(
  animations: Animation[],
  { own }: Setting,
  { wholeAtEnd }: Driver,
): Animation[] {
  const timelines = animations.flatMap(({ timeline }) => timeline ?? []);
  if (timelines.includes(own)) {
    const isAllOnOwn = timelines.every((timeline) => timeline === own);
    return wholeAtEnd && isAllOnOwn ? untilPageEnd(wholeAtEnd.unless) : timelineProbes('nearest');
  }
  return timelines.some((timeline) => timeline.startsWith('--')) ? [] : timelineProbes('root');
}

/** The timeline probes of a pin or a proxy, whose descendants inherit the answer. Its own timeline, if any, wins. */
export function anchorRules(selector: string): string {
  const pair = timelineProbes('nearest');
  const list = (part: 'name' | 'fill' | 'timeline' | 'range'): string =>
    pair.map((each) => each[part]).join();
  const declarations = `${UNTIL_LIVE};animation:${list('name')};animation-fill-mode:${list('fill')};animation-timeline:${list('timeline')};animation-range:${list('range')}`;
  return (
    pair.map(({ name }) => `@keyframes ${name}{${ALIVE}}`).join('') +
    `@supports (animation-timeline:view()){@layer ${LAYER}.anchors{` +
    `:where(${selector}:has([${DRAWN}]:not([${CHECKED}],[${OFF}]))){${declarations}}}}`
  );
}
