import type { Component } from 'react';
import { committed, elementOfFiber, fiberOf, type Fiber } from '../react/fibers.js';

// React has no public way to ask which props an element was rendered with. Adding refs to a component's output
// would change what its children see, and misses components that ignore refs. So this reads React's own tree.

export type Props = Readonly<Record<string, unknown>>;

/** One React element: a tag, a component or a fragment. */
export interface Description {
  key: string | null;
  props: Props;
}

export interface RenderedNode {
  element: Element;
  /** The tag first, then each component that has this element at its top level. */
  descriptions: [Description, ...Description[]];
  children: RenderedNode[];
}

/** These draw nothing, and React 19 moves most of them to the document's head. */
const METADATA: unknown[] = ['title', 'meta', 'link', 'style', 'script'];

function collect(
  parent: Fiber | null | undefined,
  outer: Description[],
  nodes: RenderedNode[],
): RenderedNode[] {
  for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
    if (METADATA.includes(fiber.type)) continue;
    // Text, fragments and portals keep their content where the others keep props.
    const hasProps = fiber.type && typeof fiber.type !== 'symbol';
    const own = { key: fiber.key, props: (hasProps ? fiber.memoizedProps : {}) as Props };
    const element = elementOfFiber(fiber);
    if (element) nodes.push({ element, descriptions: [own, ...outer], children: collect(fiber, [], []) });
    else collect(fiber, [own, ...outer], nodes);
  }
  return nodes;
}

/** The elements that a mounted component has on screen. */
export const renderedBy = (instance: Component): RenderedNode[] =>
  collect(committed(fiberOf(instance)), [], []);

/** The elements that it is about to have. Only for the part of a commit that writes to the page. */
export const aboutToBeRenderedBy = (instance: Component): RenderedNode[] =>
  collect(committed(fiberOf(instance))?.alternate, [], []);

export const flatten = (nodes: RenderedNode[]): RenderedNode[] =>
  nodes.flatMap((node) => [node, ...flatten(node.children)]);

/** The name of a class, a function, or what `forwardRef` returns. */
export function nameOf(type: unknown): string | undefined {
  const { displayName, name, render } = (type ?? {}) as {
    displayName?: string;
    name?: string;
    render?: unknown;
  };
  return displayName || name || (render ? nameOf(render) : undefined);
}

/** The name of the nearest component around this one. */
export function nameAround(instance: Component): string | undefined {
  let fiber = fiberOf(instance).return;
  while (fiber && typeof fiber.type !== 'function' && !(fiber.type as { render?: unknown } | null)?.render) {
    fiber = fiber.return;
  }
  return nameOf(fiber?.type);
}
