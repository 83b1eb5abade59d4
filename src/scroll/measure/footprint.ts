import { isHtml } from '../../dom/elements.js';
import { perAxis, type Axis } from './axis.js';

/** The room that an element takes from its neighbours on each axis, as text that changes when the room does. */
export function footprintOf(element: Element): Record<Axis, string> {
  const style = getComputedStyle(element);
  const isInFlow = style.position !== 'absolute' && style.position !== 'fixed';
  const { offsetWidth, offsetHeight } = isHtml(element)
    ? element
    : { offsetWidth: style.width, offsetHeight: style.height };
  return perAxis((axis) => {
    if (!isInFlow) return '';
    return axis === 'x'
      ? `${offsetWidth} ${style.marginLeft} ${style.marginRight}`
      : `${offsetHeight} ${style.marginTop} ${style.marginBottom}`;
  });
}
