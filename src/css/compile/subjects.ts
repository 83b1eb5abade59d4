import { onHost } from '../../timeline/selector.js';
import type { Cast } from './variants.js';

/** Stands for the host in rules. No safe value has this character. */
export const HOST = '&';

/** The elements of a group, while the host is in some state. Nothing has any specificity, so the later rule wins. */
export function subjectOf({ selector }: Pick<Cast, 'selector'>, state: string = ''): string {
  const host = HOST + (state && `:where(${state})`);
  return selector ? `:where(${onHost(selector, host)})` : host;
}

export const hostRule = (declarations: string, state?: string): string =>
  `${subjectOf({ selector: undefined }, state)}{${declarations}}`;

/** A rule for the elements of all these groups that are in some state themselves. */
export function ruleForAll(casts: Cast[], declarations: string, state: string = ''): string {
  const subjects = casts.map((cast) => subjectOf(cast) + (state && `:where(${state})`));
  return subjects.length ? `${subjects.join()}{${declarations}}` : '';
}
