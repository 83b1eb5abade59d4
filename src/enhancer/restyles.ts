import { flatten } from './fibers.js';
import type { Props, RenderedNode } from './fibers.js';

const namesIn = (a: Props, b: Props): string[] => Object.keys({ ...a, ...b });

function sameLook(before: Props, after: Props): boolean {
  return namesIn(before, after).every((name) => {
    const [a, b] = [before[name], after[name]];
    if (Object.is(a, b) || name === 'children' || name === 'ref' || typeof (a ?? b) === 'function')
      return true;
    return name === 'style' && sameLook((a ?? {}) as Props, (b ?? {}) as Props);
  });
}

/** Whether a commit changes the style or an attribute of an animated element, or of one around it. */
export function restyles(before: RenderedNode[], after: RenderedNode[], animated: Element[]): boolean {
  const next = new Map(flatten(after).map((node) => [node.element, node.descriptions[0].props]));
  return flatten(before).some(({ element, descriptions: [{ props }] }) => {
    const nextProps = next.get(element);
    return nextProps && !sameLook(props, nextProps) && animated.some((inner) => element.contains(inner));
  });
}
