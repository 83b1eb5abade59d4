import type { Timing } from './animations.js';
import type { Setting } from './sum.js';
import { locate, upTo } from './timing.js';
import { moved, type Key } from './tracks.js';

export const TRIGGERS = '(animation-trigger:--name play-once)';

/** Beyond the end of any page. */
const FAR = 10_000_000;

/** What starts a timed timeline when its key is passed. */
export interface Trigger {
  /** Where it comes on, and perhaps where it goes off again. */
  keys: Key[];
  /** The range of its scroll or view timeline before it comes on, and that from there on. */
  before: Timing;
  after: Timing;
  /** The declarations that set it up on the host. */
  declarations: string;
  /** The same, for a trigger that counts as passed wherever the page is. */
  passed: string;
  /** The value of `animation-trigger`. */
  actions: string;
}

export function triggerAt(on: Key, off: Key | undefined, setting: Setting, isOnce: boolean): Trigger {
  // The engine waits until a key is passed, unless the page ends there, as it does at a footer's `bottomBottom`.
  const mayEndPage = on.sum.max === 1 || (on.sum.size === 1 && on.sum.viewport === -1);
  const start = moved(on, mayEndPage ? -0.25 : 0.25);
  const { timeline, at } = locate(start, setting);
  // Named after the sheet, so that a match inside another host does not take that host's trigger.
  const name = `${setting.own}-trigger`;
  const far = (px: number): string => `${timeline.startsWith('scroll') ? '' : 'cover '}${px}px`;
  const between = (start: string, end: string): string =>
    `timeline-trigger:${name} ${timeline} ${start} ${end}`;
  return {
    keys: off ? [on, off] : [on],
    before: upTo(start, setting),
    after: { timeline, range: `${at} ${far(FAR)}` },
    declarations: `${between(at, off ? locate(moved(off, 0.25), setting).at : far(FAR))};trigger-scope:${name}`,
    passed: between(far(-FAR), far(FAR)),
    actions: `${name} ${isOnce ? 'play-once' : 'play-forwards play-backwards'}`,
  };
}
