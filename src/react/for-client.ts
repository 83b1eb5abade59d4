import { createElement, type ElementType } from 'react';
import { Slot } from './slot.js';

const CLIENT_REFERENCE = /* @__PURE__ */ Symbol.for('react.client.reference');

/**
 * In a Server Component: a type and its props in a form that can be sent to the browser. A component that runs on the
 * server, as Next.js's `Link` does, cannot be sent, so what it renders is.
 */
export function forClient(
  type: ElementType,
  props: Record<string, unknown>,
): [ElementType, Record<string, unknown>] {
  const canBeSent = typeof type === 'string' || (type as { $$typeof?: symbol }).$$typeof === CLIENT_REFERENCE;
  return canBeSent ? [type, props] : [Slot, { rendered: createElement(type, props) }];
}
