import { Component, createElement, Fragment, useCallback, useRef, version } from 'react';
import type { ElementType, ReactElement, ReactNode, Ref, RefCallback } from 'react';
import * as ReactDOM from 'react-dom';
import { isElement, type Host } from '../dom/elements.js';

interface FragmentHandle {
  observeUsing(observer: object): void;
  unobserveUsing(observer: object): void;
}

type FindNode = (instance: Component) => unknown;

// Read by name, because bundlers refuse an import that React 19 does not export.
const findDOMNode = (): FindNode | undefined => Reflect.get(ReactDOM, 'findDOMNode') as FindNode | undefined;

const hasFragmentRefs = (): boolean => {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major * 1000 + minor >= 19_003;
};

/** Gives `findDOMNode` an instance to start from. */
class Boundary extends Component<{ children?: ReactNode }> {
  override render(): ReactNode {
    return this.props.children;
  }
}

function firstElement(handle: Component | FragmentHandle): unknown {
  if (handle instanceof Boundary) return findDOMNode()!(handle);
  let first: Element | undefined;
  const observer = { observe: (element: Element) => (first ??= element), unobserve: () => {} };
  (handle as FragmentHandle).observeUsing(observer);
  (handle as FragmentHandle).unobserveUsing(observer);
  return first;
}

/** React 18 warns about a ref on a plain function component. */
function takesRef(type: unknown): boolean {
  const {
    prototype,
    render,
    type: inner,
  } = type as { prototype?: Component; render?: unknown; type?: unknown };
  return !findDOMNode() || !!(prototype?.render ?? render) || (!!inner && takesRef(inner));
}

/** Passes a value on to the user's ref. A cleanup function that the ref returns goes back to React. */
function forward(
  ref: Ref<unknown> | undefined,
  value: unknown,
  release: () => void,
): (() => void) | undefined {
  if (typeof ref === 'function') {
    const cleanup = ref(value);
    if (typeof cleanup === 'function') {
      return () => {
        release();
        cleanup();
      };
    }
  } else if (ref) (ref as { current: unknown }).current = value;
}

interface HostedProps {
  type: ElementType;
  props: object;
  userRef: Ref<unknown> | undefined;
  onHost: (host: Host) => void;
}

/** Renders a component and finds its element: through its ref if that yields one, else by asking React. */
function Hosted({ type, props, userRef, onHost }: HostedProps): ReactElement {
  const own = useRef<unknown>(null);
  const Finder: ElementType | false = findDOMNode() ? Boundary : hasFragmentRefs() && Fragment;

  const attach = useCallback(
    (handle: unknown) => {
      const find = (): Element | null | undefined => {
        const found = isElement(own.current)
          ? own.current
          : Finder
            ? firstElement(handle as Component)
            : undefined;
        return isElement(found) ? found : Finder ? null : undefined;
      };
      onHost(handle ? find : null);
    },
    [onHost, Finder],
  );
  const ref = useCallback<RefCallback<unknown>>(
    (value) => {
      own.current = value;
      return forward(userRef, value, () => (own.current = null));
    },
    [userRef],
  );

  const child = createElement(type, userRef || takesRef(type) ? { ...props, ref } : props);
  return createElement(Finder || Boundary, { ref: attach } as object, child);
}

/**
 * Renders `type` with no wrapper element, and tells `onHost` (which must be stable) how to reach its element.
 * A finder returns null while the component renders no element, and undefined when this React has no way to look.
 */
export function useHost(
  type: ElementType,
  props: object,
  userRef: Ref<unknown> | undefined,
  onHost: (host: Host) => void,
): ReactElement {
  const ref = useCallback<RefCallback<Element>>(
    (element) => {
      onHost(element);
      return forward(userRef, element, () => onHost(null));
    },
    [userRef, onHost],
  );
  return typeof type === 'string'
    ? createElement(type, { ...props, ref })
    : createElement(Hosted, { type, props, userRef, onHost });
}
