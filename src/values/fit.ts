import { isObject } from '../keyframes/values.js';
import type { MeasureContext, MeasuredValue } from './types.js';

type ElementName = `#${string}` | { readonly current: Element | null };

/** An `'#id'`, a ref, or a function from the index of a match to either. */
export type FitTarget = ElementName | ((index: number) => ElementName | undefined);

/** A keyframe. Spread it to add other properties. */
export type FitKeyframe = Record<'x' | 'y' | 'scaleX' | 'scaleY', MeasuredValue<number | 'own'>>;

const AXES = {
  x: { size: 'width', origin: 0 },
  y: { size: 'height', origin: 1 },
} as const;

type Axis = keyof typeof AXES;

const isId = (name: unknown): name is string => typeof name === 'string' && name.startsWith('#');

function find(name: unknown, element: Element): Element | undefined {
  if (!isId(name)) return (isObject(name) && (name.current as Element | null)) || undefined;
  const root = element.getRootNode() as Partial<NonElementParentNode>;
  const id = name.slice(1);
  return root.getElementById?.(id) ?? element.ownerDocument.getElementById(id) ?? undefined;
}

function whyMissing(name: unknown): string {
  if (isId(name)) return `no element has the id "${name.slice(1)}".`;
  if (isObject(name) && 'current' in name) return 'its ref holds no element.';
  return `its target cannot be "${String(name)}". Use "#id" or a ref.`;
}

/** An element with no size cannot be stretched to one. */
function scaleTo(box: DOMRect, { rect }: MeasureContext, axis: Axis): number {
  const { size } = AXES[axis];
  return rect[size] ? box[size] / rect[size] : 1;
}

/** Scaling moves every point but the transform origin, and the translation makes up for that. */
function translationTo(box: DOMRect, context: MeasureContext, axis: Axis): number {
  const { element, rect, scale } = context;
  const origin = parseFloat(getComputedStyle(element).transformOrigin.split(' ')[AXES[axis].origin]!) || 0;
  return (box[axis] - rect[axis]) / scale[axis] - origin * (1 - scaleTo(box, context, axis));
}

/** The translation and scale that lay the element over the box of another. */
export function fit(target: FitTarget): FitKeyframe {
  const nameAt = (index: number): unknown => (typeof target === 'function' ? target(index) : target);
  const member = (valueFor: typeof scaleTo, axis: Axis): MeasuredValue<number | 'own'> => ({
    $$spark: 'fit',
    argument: target,
    findTarget: (element, index) => find(nameAt(index), element),
    measure(context) {
      if (!context.target) throw Error(whyMissing(nameAt(context.index)));
      // A layout may leave a slot out on some screens, which is no mistake.
      if (!context.target.element.getClientRects().length) return 'own';
      return valueFor(context.target.rect, context, axis);
    },
  });
  return {
    x: member(translationTo, 'x'),
    y: member(translationTo, 'y'),
    scaleX: member(scaleTo, 'x'),
    scaleY: member(scaleTo, 'y'),
  };
}
