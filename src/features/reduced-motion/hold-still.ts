import { overrideStyle, styleOf } from '../../dom/inline-style.js';
import { cheapest } from '../../keyframes/cheapest.js';
import { displacement } from '../../keyframes/displacement.js';
import { isMovement } from '../../keyframes/traits.js';
import type { ParsedKeyframe } from '../../timeline/parse.js';
import type { Target } from '../../core/binding/item.js';
import { EPSILON, type Keys } from '../../core/progress/keys.js';

/** What the keyframes are made from. */
export interface Layout extends Keys {
  /** The positions at which the anchor comes into view, and has left it. */
  entry: number;
  exit: number;
  isMotionReduced: boolean;
  isPinned: boolean;
  /** Under reduced motion: whether the element is fixed, and large enough to hide the page. */
  isFixedOverlay?: boolean;
}

/** The position at which the anchor is in the middle of the view. */
export const centreOf = ({ entry, exit }: Layout): number => (entry + exit) / 2;

/** In a pin movement goes on, since a gallery that held still would hide its content. */
export const holdsStill = ({ plan }: Target, layout: Layout): boolean =>
  layout.isMotionReduced && !layout.isPinned && !!plan.writes?.hasMovement;

/** Where movement holds under reduced motion. The animator is asked, since only it knows the values between keys. */
export function stillPosition(
  { element, plan }: Target,
  layout: Layout,
  paint: (position: number) => void,
): number {
  if (plan.options.duration) return layout.end + EPSILON;
  const style = styleOf(element);
  return cheapest(centreOf(layout), layout.positions, (position) => {
    paint(position);
    return displacement(`${style.translate} ${style.transform}`);
  });
}

const sharedArea = (a: DOMRect, b: DOMRect): number =>
  Math.max(Math.min(a.right, b.right) - Math.max(a.left, b.left), 0) *
  Math.max(Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top), 0);

/** Whether a key takes a screen out of the place where it would hold still, and so cover the page for good. */
export function movesAway(
  { element }: Target,
  layout: Layout,
  heldAt: number,
  paint: (position: number) => void,
): boolean {
  if (!layout.isFixedOverlay) return false;
  const rectAt = (position: number): DOMRect => {
    paint(position);
    return element.getBoundingClientRect();
  };
  const restore = overrideStyle(element, 'transition-property', 'none');
  const held = rectAt(heldAt);
  const rects = layout.positions.filter(isFinite).map(rectAt);
  restore();
  return rects.some((rect) => sharedArea(rect, held) < sharedArea(held, held) / 4);
}

const halfWay = (share: number): number => (share < 0.5 ? 0 : 1);

/** A curtain does not move either: it is at one key, and then at the next. */
export const jumping = (keyframes: ParsedKeyframe[]): ParsedKeyframe[] =>
  keyframes.map((keyframe) => ({
    ...keyframe,
    entries: keyframe.entries.map((entry) => (isMovement(entry.name) ? { ...entry, ease: halfWay } : entry)),
  }));
