import * as React from 'react';
import type { ElementType, ReactElement, Ref, RefCallback } from 'react';
import { isElement, type Host } from '../dom/elements.js';
import { findElement, takesRef, wrapperType } from './element-finder.js';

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
  const [wrapperRef, ref] = React.useMemo((): [RefCallback<unknown>, RefCallback<unknown>] => {
    let fromWrapper: unknown;
    let fromRef: unknown;
    const announce = (handle: unknown): void => {
      fromWrapper = handle;
      onHost(handle ? () => (isElement(fromRef) ? fromRef : findElement(handle)) : null);
    };
    return [
      announce,
      (value) => {
        fromRef = value;
        // The component can bring an element by its own state, in a commit that renders nothing of ours.
        if (fromWrapper && isElement(value)) announce(fromWrapper);
        return forward(userRef, value, () => (fromRef = null));
      },
    ];
  }, [userRef, onHost]);

  const child = React.createElement(type, userRef || takesRef(type) ? { ...props, ref } : props);
  return React.createElement(wrapperType(), { ref: wrapperRef }, child);
}

/**
 * Renders `type` with no wrapper element, and tells `onHost` (which must be stable) how to reach its element.
 * A finder returns null while the component renders no element, and undefined when this React cannot reach the one it has.
 */
export function useHost(
  type: ElementType,
  props: object,
  userRef: Ref<unknown> | undefined,
  onHost: (host: Host) => void,
): ReactElement {
  const ref = React.useCallback<RefCallback<Element>>(
    (element) => {
      onHost(element);
      return forward(userRef, element, () => onHost(null));
    },
    [userRef, onHost],
  );
  return typeof type === 'string'
    ? React.createElement(type, { ...props, ref })
    : React.createElement(Hosted, { type, props, userRef, onHost });
}
