import { Component, Fragment, version } from 'react';
import type { ElementType, ReactNode } from 'react';
import * as ReactDOM from 'react-dom';
import { isElement } from '../dom/elements.js';
import { committed, fiberOf, hasElementBelow } from './fibers.js';

/** How one version of React finds the first element of a component that gives none to its ref. */
export interface ElementFinder {
  /** Goes around the component, takes a ref, and adds no element. */
  Wrapper: ElementType;
  /** Takes what that ref got. Returns null if there is no element, and undefined if there is one out of reach. */
  find(handle: unknown): Element | null | undefined;
}

interface FragmentHandle {
  observeUsing(observer: object): void;
  unobserveUsing(observer: object): void;
}

type FindNode = (instance: unknown) => unknown;

// Read by name, because bundlers refuse an import that React 19 does not export.
const findDOMNode = (): FindNode | undefined => Reflect.get(ReactDOM, 'findDOMNode') as FindNode | undefined;

/** Gives a search an instance to start from. */
class Boundary extends Component<{ children?: ReactNode }> {
  override render(): ReactNode {
    return this.props.children;
  }
}

/** React 18. */
const byFindDOMNode: ElementFinder = {
  Wrapper: Boundary,
  find(boundary) {
    const node = findDOMNode()?.(boundary);
    return isElement(node) ? node : null;
  },
};

/** React 19.0 to 19.2 has no public way. A component that has yet to render an element has made no mistake. */
const byRefOnly: ElementFinder = {
  Wrapper: Boundary,
  find: (boundary) => (hasElementBelow(committed(fiberOf(boundary as Component))) ? undefined : null),
};

/** React 19.3 and later. */
const byFragmentRef: ElementFinder = {
  Wrapper: Fragment,
  find(fragment) {
    let first: Element | null = null;
    const observer = { observe: (element: Element) => (first ??= element), unobserve: () => {} };
    (fragment as FragmentHandle).observeUsing(observer);
    (fragment as FragmentHandle).unobserveUsing(observer);
    return first;
  },
};

export function elementFinder(): ElementFinder {
  if (findDOMNode()) return byFindDOMNode;
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major > 19 || (major === 19 && minor >= 3) ? byFragmentRef : byRefOnly;
}

/** React 18 warns about a ref on a plain function component. */
export function takesRef(type: unknown): boolean {
  if (!findDOMNode()) return true;
  const component = type as { prototype?: Component; render?: unknown; type?: unknown };
  const isClassOrForwardRef = !!(component.prototype?.render ?? component.render);
  // What `memo` returns has the component in `type`.
  return isClassOrForwardRef || (!!component.type && takesRef(component.type));
}
