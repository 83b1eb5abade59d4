import type { Component } from 'react';
import { isElement, isMetadata } from '../dom/elements.js';

/** A node of React's own tree, which no public API shows. We read it, and write nothing there. */
export interface Fiber {
  type: unknown;
  key: string | null;
  memoizedProps: unknown;
  stateNode: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

export const fiberOf = (instance: Component): Fiber =>
  (instance as unknown as { _reactInternals: Fiber })._reactInternals;

/** Each fiber has two copies, and only a walk down from the root tells which one is on screen. */
export function committed(fiber: Fiber): Fiber | null {
  if (!fiber.return) return (fiber.stateNode as { current?: Fiber } | null)?.current ?? null;
  let child = committed(fiber.return)?.child ?? null;
  while (child && child !== fiber && child !== fiber.alternate) child = child.sibling;
  return child;
}

/** The element of a tag's fiber. */
export const elementOfFiber = ({ type, stateNode }: Fiber): Element | null =>
  typeof type === 'string' ? (stateNode as Element | null) : null;

/** The first element below this copy of a fiber that is in the page, and is no `<style>`, `<title>` or the like. */
export function elementBelow(parent: Fiber | null): Element | undefined {
  for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
    const { stateNode } = fiber;
    const element = isElement(stateNode) ? stateNode : elementBelow(fiber);
    if (element?.isConnected && !isMetadata(element)) return element;
  }
}
