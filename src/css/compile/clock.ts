import { trim } from '../../keyframes/values.js';
import { NeedsEngine } from './needs-engine.js';
import { evaluate, PAGES, type Setting } from './sum.js';
import type { ShareOf } from './timed.js';
import { locate } from './timing.js';
import { moved, type Key } from './tracks.js';

const TRIGGER = '--spark-trigger';

export const TRIGGERS = `(animation-trigger:${TRIGGER} play-once)`;

/** Beyond the end of any page. */
const FAR = 10_000_000;

/** The clock runs from the lowest key to the highest, so each key must lie at a fixed share of that way. */
export const sharesAmong =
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

/** What starts a timed timeline when its key is passed. */
export interface Trigger {
  /** The scroll or view timeline that it follows. */
  timeline: string;
  /** The declarations that set it up on the host. */
  declarations: string;
  /** The same, for a trigger that counts as passed wherever the page is. */
  passed: string;
  /** The value of `animation-trigger`. */
  actions: string;
}

export function triggerAt(key: Key, setting: Setting, isOnce: boolean): Trigger {
  // The engine waits until a key is passed, unless the page ends there, as it does at a footer's `bottomBottom`.
  const mayEndPage = key.sum.max === 1 || (key.sum.size === 1 && key.sum.viewport === -1);
  const { timeline, at } = locate(moved(key, mayEndPage ? -0.25 : 0.25), setting);
  const range = timeline.startsWith('scroll') ? '' : 'cover ';
  const from = (start: string): string => `timeline-trigger:${TRIGGER} ${timeline} ${start} ${range}${FAR}px`;
  return {
    timeline,
    declarations: `${from(at)};trigger-scope:${TRIGGER}`,
    passed: from(`${range}-${FAR}px`),
    actions: `${TRIGGER} ${isOnce ? 'play-once' : 'play-forwards play-backwards'}`,
  };
}
