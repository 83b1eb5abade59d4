import * as React from 'react';
import type { ElementType, ReactNode } from 'react';
import * as ReactDOM from 'react-dom';
import { isElement, isMetadata } from '../dom/elements.js';
import { committed, elementBelow, fiberOf } from './fibers.js';

interface FragmentHandle {
  observeUsing(observer: object): void;
  unobserveUsing(observer: object): void;
}

type FindNode = (instance: unknown) => unknown;

// Read by name, because bundlers refuse an import that React 19 does not export.
const findDOMNode = (): FindNode | undefined => Reflect.get(ReactDOM, 'findDOMNode') as FindNode | undefined;

/** Gives a search an instance to start from. */
class Boundary extends React.Component<{ children?: ReactNode }> {
  override render(): ReactNode {
    return this.props.children;
  }
}

/** A Fragment takes a ref from React 19.3 on. */
const BEFORE_FRAGMENT_REFS = /^(18|19\.[0-2])\./;

/** Goes around a component, takes a ref, and adds no element. */
export const wrapperType = (): ElementType =>
  BEFORE_FRAGMENT_REFS.test(React.version) ? Boundary : React.Fragment;

function findInFragment(fragment: FragmentHandle): Element | null {
  const elements: Element[] = [];
  const observer = { observe: (element: Element) => elements.push(element), unobserve: () => {} };
  fragment.observeUsing(observer);
  fragment.unobserveUsing(observer);
  return elements.find((element) => !isMetadata(element)) ?? elements[0] ?? null;
}

/**
 * Finds the first element of a component that gives none to its ref, from what the wrapper's ref got.
 * A `<style>`, `<title>` or the like counts only if there is nothing else, so that a warning can name it.
 * Returns null if there is no element, and undefined if there is one out of reach.
 */
export function findElement(handle: unknown): Element | null | undefined {
  if (!(handle instanceof Boundary)) return findInFragment(handle as FragmentHandle);
  const node = findDOMNode()?.(handle);
  if (isElement(node)) return (isMetadata(node) && elementBelow(committed(fiberOf(handle)))) || node;
  if (node !== undefined) return null;
  // React 19.0 to 19.2 has no public way. A component that has yet to render an element has made no mistake.
  // Only development builds look into React's own tree to tell the two apart.
  if (process.env.NODE_ENV !== 'production') {
    const fiber = fiberOf(handle);
    if (elementBelow(fiber) || elementBelow(fiber.alternate)) return;
  }
  return null;
}

/** React 18 warns about a ref on a plain function component. */
export function takesRef(type: unknown): boolean {
  if (!findDOMNode()) return true;
  const component = type as { prototype?: React.Component; render?: unknown; type?: unknown };
  const isClassOrForwardRef = !!(component.prototype?.render ?? component.render);
  // What `memo` returns has the component in `type`.
  return isClassOrForwardRef || (!!component.type && takesRef(component.type));
}
