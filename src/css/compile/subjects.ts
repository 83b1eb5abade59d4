import { onHost } from '../../timeline/selector.js';
import type { Group } from './variants.js';

/** Stands for the host in rules. No safe value has this character. */
export const HOST = '&';

/** The elements of a group, while the host is in some state. Nothing has any specificity, so the later rule wins. */
export function subjectOf({ selector }: Pick<Group, 'selector'>, state: string = ''): string {
  const host = HOST + (state && `:where(${state})`);
  return selector ? `:where(${onHost(selector, host)})` : host;
}

export const hostRule = (declarations: string, state?: string): string =>
  `${subjectOf({ selector: undefined }, state)}{${declarations}}`;

/** A rule for the elements of all these groups that are in some state themselves. */
export function ruleForAll(groups: Group[], declarations: string, state: string = ''): string {
  const subjects = groups.map((group) => subjectOf(group) + (state && `:where(${state})`));
  return subjects.length ? `${subjects.join()}{${declarations}}` : '';
}
