import { isObject } from '../keyframes/values.js';
import { InvalidValue } from './invalid-value.js';
import { transformSpaceOf, type Axis } from './transform-space.js';
import type { MeasureContext, MeasuredValue } from './types.js';

type ElementName = `#${string}` | { readonly current: Element | null };

/** An `'#id'`, a ref, or a function from the index of a match to either. */
export type FitTarget = ElementName | ((index: number) => ElementName | undefined);

/** A keyframe. Spread it to add other properties. */
export type FitKeyframe = Record<'x' | 'y' | 'scaleX' | 'scaleY', MeasuredValue<number | 'own'>>;

const isId = (name: unknown): name is string => typeof name === 'string' && name.startsWith('#');

function find(name: unknown, element: Element): Element {
  if (isId(name)) {
    const id = name.slice(1);
    const root = element.getRootNode() as Partial<NonElementParentNode>;
    const found = root.getElementById?.(id) ?? element.ownerDocument.getElementById(id);
    if (found) return found;
    throw new InvalidValue(`fit() finds no element with the id "${id}".`);
  }
  if (!isObject(name) || !('current' in name))
    throw new InvalidValue(`fit() cannot take "${String(name)}". Use "#id" or a ref.`);
  if (isObject(name.current) && name.current.nodeType === 1) return name.current as unknown as Element;
  throw new InvalidValue('fit() has a ref that holds no element.');
}

/** An element with no size cannot be stretched to one. */
function scaleTo(box: DOMRect, { rect }: MeasureContext, axis: Axis): number {
  const size = axis === 'x' ? 'width' : 'height';
  return rect[size] ? box[size] / rect[size] : 1;
}

/** Scaling moves every point but the transform origin, and the translation makes up for that. */
function translationTo(box: DOMRect, context: MeasureContext, axis: Axis): number {
  const { element, rect } = context;
  const { unit, origin } = transformSpaceOf(element, rect, axis);
  return (box[axis] - rect[axis] - origin * (1 - scaleTo(box, context, axis))) / unit;
}

/** The translation and scale that lay the element over the box of another. */
export function fit(target: FitTarget): FitKeyframe {
  const member = (valueFor: typeof scaleTo, axis: Axis): MeasuredValue<number | 'own'> => ({
    $$spark: 'fit',
    argument: target,
    findTarget: (element, index) => find(typeof target === 'function' ? target(index) : target, element),
    measure(context) {
      const { rect, targetRect } = context;
      // A layout may hide a slot on some screens, which is no mistake.
      if (!targetRect) return 'own';
      if ((rect.width && !targetRect.width) || (rect.height && !targetRect.height))
        throw new InvalidValue(
          'fit() has a target with no width or no height, which would hide the element.',
        );
      return valueFor(targetRect, context, axis);
    },
  });
  return {
    x: member(translationTo, 'x'),
    y: member(translationTo, 'y'),
    scaleX: member(scaleTo, 'x'),
    scaleY: member(scaleTo, 'y'),
  };
}
