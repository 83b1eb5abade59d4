import { lineageOf } from '../../dom/elements.js';
import { MARKER, PIN } from '../browser/names.js';
import type { HandOver } from '../browser/watch.js';
import { markerOf } from './played.js';

/** Whether its sheet moves or resizes it at any position, or would if it were not at rest. */
function isMoving(element: Element): boolean {
  const { animationName } = getComputedStyle(element);
  const moves = (animation: Animation): boolean =>
    (animation.effect as KeyframeEffect)
      .getKeyframes()
      .some((keyframe) => 'transform' in keyframe || 'left' in keyframe);
  return animationName.includes(`${MARKER}-transform-`) || element.getAnimations().some(moves);
}

/**
 * The engine leaves its own movement out of what it measures, and finds a strip by it. It knows nothing of a sheet's,
 * so what moves an element's anchor has to come along.
 */
function bringAncestors(element: Element, watches: Map<Element, HandOver>, isSideways: boolean): void {
  const anchor = (!isSideways && element.closest(`[${PIN}]`)) || element;
  for (const ancestor of lineageOf(anchor).slice(1)) {
    const handOver = watches.get(ancestor);
    if (handOver && isMoving(ancestor)) handOver('descendant');
  }
}

/** Calls `takeOver` as soon as the engine can take an element from its sheet unseen: not while that plays by the clock. */
export function prepare(
  element: Element | null | undefined,
  watches: Map<Element, HandOver>,
  isSideways: boolean,
  takeOver: () => void,
): void {
  const marker = element && markerOf(element);
  if (marker?.playState === 'running') {
    const tryAgain = (): void => prepare(element, watches, isSideways, takeOver);
    marker.finished.then(tryAgain, tryAgain);
    return;
  }
  // Ancestors that mount with it are watched only after it.
  if (element) queueMicrotask(() => bringAncestors(element, watches, isSideways));
  takeOver();
}
