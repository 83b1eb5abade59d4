import { PIN } from '../browser/names.js';
import { anchorRules, LIVE } from './timeline-probes.js';
import { PIN_IDLE, PIN_LENGTH, PIN_TIMELINE, PIN_TOP, PROXY } from './names.js';
import type { Sheet } from './compiled.js';
import { hash, within } from './text.js';

// The sheets of what other elements measure their keys on.

/** The value of the attribute of a pin that has no view timeline. */
export const UNTIMED = 'untimed';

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
  // A browser shows the end of an animation whose timeline is missing, which may hide it.
  const states = `[${PIN}]{${PIN_IDLE}:initial}[${PIN}=${UNTIMED}]{${LIVE}:initial!important}`;
  return {
    id: 'pin',
    css: register(PIN_TOP) + register(PIN_LENGTH) + anchor(`[${PIN}]`, PIN_TIMELINE) + states,
  };
}

/** For the pins that hold only under this query, which has to be safe. Their attribute holds its id. */
export function mediaPinSheet(query: string): Sheet {
  const id = hash(query);
  const idle = (value: string): string => `[${PIN}][${PIN}="${id}"]{${PIN_IDLE}:${value}}`;
  return { id, css: idle('none') + within('@media', query, idle('initial')) };
}
