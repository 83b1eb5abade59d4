import { deref, describe, isElement } from '../../dom/elements.js';
import { ownerOf, type Target } from '../binding/item.js';
import { report } from '../binding/report.js';
import { givesOverflowAway, overflowStyle, rootOf, type Axis } from './axis.js';
import type { Boxes } from './boxes.js';
import type { MeasureInput } from './locate.js';
import type { Scroller } from './scroller.js';

/** `spark.container`, if it names a scroller. */
function givenScroller(target: Target, given: unknown, axis: Axis): Element | undefined {
  const root = rootOf(target.element);
  if (given === root || given === window || (isElement(given) && givesOverflowAway(given))) return root;
  if (isElement(given) && !['visible', 'clip'].includes(overflowStyle(given, axis))) return given;
  const name = isElement(given) ? describe(given) : 'it';
  const remedy = process.env.NODE_ENV !== 'production' ? ' Use an element with overflow: auto.' : '';
  report(target, 'spark.container', `${name} does not scroll.${remedy}`);
}

/** The element whose scrolling drives a target. It stays the same while a modal locks it. */
export function findScroller(
  target: Target,
  { anchor, axis, scrollsWith }: MeasureInput,
  boxes: Boxes,
  before?: Scroller,
): Element {
  const { options, readsAnchor } = target.plan;
  const container = deref(options.container);
  const given = !!container && container !== 'nearest' && givenScroller(target, container, axis);
  if (given) return given;

  const owner = ownerOf(target);
  const root = rootOf(owner);
  const locked = before?.isLocked ? before.source : undefined;
  const around = (element: Element): Element => boxes.nearestScroller(element, axis, locked) ?? root;
  if (container === 'nearest') return around(owner);
  if (scrollsWith) return around(scrollsWith);
  const followsRoot =
    (root === locked || boxes.canScroll(root, axis)) && !(readsAnchor && boxes.isFixed(anchor));
  return followsRoot ? root : around(readsAnchor ? anchor : owner);
}
