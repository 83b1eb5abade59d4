import { flatten } from './fibers.js';
import type { Props, RenderedNode } from './fibers.js';

function sameAttributes(before: Props, after: Props): boolean {
  return Object.keys({ ...before, ...after }).every((name) => {
    const [a, b] = [before[name], after[name]];
    if (Object.is(a, b) || name === 'children' || name === 'ref' || typeof (a ?? b) === 'function')
      return true;
    return name === 'style' && sameAttributes((a ?? {}) as Props, (b ?? {}) as Props);
  });
}

/** The elements whose style or attributes a commit changes. */
export function restyled(before: RenderedNode[], after: RenderedNode[]): Element[] {
  const next = new Map(flatten(after).map((node) => [node.element, node.descriptions[0].props]));
  return flatten(before)
    .filter(({ element, descriptions: [{ props }] }) => !sameAttributes(props, next.get(element) ?? props))
    .map(({ element }) => element);
}
