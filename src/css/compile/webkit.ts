import { unique } from '../../keyframes/values.js';
import { CHECKED, WEBKIT } from '../browser/names.js';
import { LIVE, SEEN, UNDER } from './timeline-probes.js';
import type { Part } from './driver.js';
import { HOST, hostRule, subjectOf } from './subjects.js';
import { within } from './text.js';
import type { Group } from './variants.js';

// WebKit's keyframes do not see a variable that the element's own timeline probe sets, though its declarations do. So
// there the keyframes are always valid, and until script comes, opacity reaches the element through a declaration.

export const OPACITY = '--spark-opacity';

/** The rules for a host that has timeline probes. */
export function webkitRules(parts: Part[]): string {
  const fading = parts.filter(({ tracks }) => tracks.some(({ property }) => property.id === 'opacity'));
  const subjects = fading.map((part) => subjectOf(part, `:not([${CHECKED}])`)).join();
  const opacity = subjects && `${subjects}{opacity:var(${SEEN}) var(${OPACITY})!important}`;
  return within('@supports', WEBKIT, hostRule(`${LIVE}: ;${UNDER}:none;${SEEN}:initial`) + opacity);
}

/** Suppresses transitions, or the removal of that declaration would start one. `host` is a plain selector. */
export function webkitNoTransitions(host: string, groups: Group[]): string {
  const subjects = groups.map((group) => subjectOf(group, `:not([${CHECKED}])`).replaceAll(HOST, host));
  return within('@supports', WEBKIT, `${unique(subjects).join()}{transition-property:none!important}`);
}

/** Copies of the `@keyframes` rules whose opacity depends on a timeline probe, which also set the variable. */
export function webkitKeyframes(rules: string[]): string {
  const copies = rules
    .filter((rule) => rule.includes(`{opacity:var(${LIVE})`))
    .map((rule) => rule.replace(/{opacity:(?:var\([\w-]+\) )?([^;}]+)/g, `$&;${OPACITY}:$1`));
  const registration = `@property ${OPACITY}{syntax:"<number>";inherits:false;initial-value:1}`;
  return copies.length ? within('@supports', WEBKIT, registration + copies.join('')) : '';
}
