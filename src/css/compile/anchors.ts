import { PIN } from '../browser/names.js';
import { anchorRules } from './canary.js';
import { PIN_LENGTH, PIN_TIMELINE, PIN_TOP, PROXY } from './names.js';
import type { Sheet } from './sheet.js';
import { hash } from './text.js';

// The sheets of what other elements measure their keys on.

export const proxyTimeline = (proxyId: string): string => `--spark-${hash(proxyId)}`;

/** The inset of 0px keeps scroll-padding out. */
export const viewTimeline = (name: string): string => `view-timeline:${name} block 0px`;

const anchor = (selector: string, timeline: string): string =>
  `${selector}{${viewTimeline(timeline)}}${anchorRules(selector)}`;

export function proxySheet(proxyId: string): Sheet {
  const id = hash(proxyId);
  return { id, css: anchor(`[${PROXY}="${id}"]`, proxyTimeline(proxyId)) };
}

/** Registering the lengths resolves an `em` at the pin, and not at each child. */
export function pinSheet(): Sheet {
  const register = (name: string): string =>
    `@property ${name}{syntax:"<length>";inherits:true;initial-value:0px}`;
  return { id: 'pin', css: register(PIN_TOP) + register(PIN_LENGTH) + anchor(`[${PIN}]`, PIN_TIMELINE) };
}
