import { isHtml, parentOf } from '../dom/elements.js';
import { commonProperty } from '../keyframes/traits.js';
import { unique } from '../keyframes/values.js';

// A probe is a hidden element that stands in for an animated one, so that sampling changes nothing on the page.

const sizeOf = (element: Element): { width: number; height: number } =>
  isHtml(element)
    ? { width: element.offsetWidth, height: element.offsetHeight }
    : element.getBoundingClientRect();

/** What its percentages are of. */
function containingSize(element: Element, { position }: CSSStyleDeclaration): [number, number] {
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  const isInFlow = position !== 'absolute' && position !== 'fixed';
  const holder = isInFlow ? parentOf(element) : isHtml(element) && element.offsetParent;
  if (!holder) return [clientWidth, clientHeight];
  const style = getComputedStyle(holder);
  const padding = (a: string, b: string): number => (isInFlow ? parseFloat(a) + parseFloat(b) : 0);
  return [
    holder.clientWidth - padding(style.paddingLeft, style.paddingRight),
    holder.clientHeight - padding(style.paddingTop, style.paddingBottom),
  ];
}

/** Calls `run` on a probe for which `%`, `em`, `currentColor` and the variables in `values` mean what they do for the element. */
export function withProbe<Result>(
  element: Element,
  values: unknown[],
  holder: ParentNode,
  run: (probe: HTMLElement) => Result,
): Result {
  const style = getComputedStyle(element);
  const [width, height] = containingSize(element, style);
  const size = sizeOf(element);
  const box = document.createElement('div');
  const probe = box.appendChild(document.createElement('div'));
  box.style.cssText = `position: fixed; top: 0; left: 0; visibility: hidden; contain: strict; width: ${width}px; height: ${height}px`;
  box.style.fontSize = getComputedStyle(parentOf(element) ?? element).fontSize;
  // A border or an outline that has no style computes to no width.
  probe.style.cssText = `position: relative; border: 0 solid; outline: 0 solid; width: ${size.width}px; height: ${size.height}px`;
  probe.style.fontSize = style.fontSize;
  box.style.color = style.color;
  const variables = values.flatMap((value) => (typeof value === 'string' && value.match(/--[\w-]+/g)) || []);
  for (const name of unique(variables)) box.style.setProperty(name, style.getPropertyValue(name));

  holder.append(box);
  try {
    return run(probe);
  } finally {
    box.remove();
  }
}

const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** A matrix has lost the whole turns, so an angle is read from what the animator wrote. */
function readAngle(call: string, transform: string): string {
  const [, amount, unit = ''] =
    new RegExp(`${call}Z?\\((?:calc\\()?([-+\\d.e]+)(deg|grad|rad|turn)\\)`).exec(transform) ?? [];
  return amount ? `${+amount * DEGREES[unit]!}deg` : transform;
}

function readTransformPart(probe: HTMLElement, call: string): string {
  if (/^(rotate|skew)/.test(call)) return readAngle(call, probe.style.transform);
  const { m11, m22, m34, m41, m42, m43 } = new DOMMatrix(getComputedStyle(probe).transform);
  if (call === 'perspective') return m34 ? `${-1 / m34}px` : 'none';
  if (call.startsWith('scale')) return String(call === 'scaleY' ? m22 : m11);
  return `${{ translateX: m41, translateY: m42 }[call] ?? m43}px`;
}

/** The value of a keyframe's property, on a probe that has no other. */
export function readProbe(probe: HTMLElement, name: string): string {
  const { css, call, isAttribute } = commonProperty(name);
  if (isAttribute) return probe.getAttribute(css) ?? '';
  if (call) return readTransformPart(probe, call);
  const written = probe.style.getPropertyValue(css);
  // What `auto` comes to depends on content, which the probe lacks.
  const isKeyword = /^[a-z-]+$/i.test(written) && !CSS.supports('color', written);
  return css === 'transform' || isKeyword
    ? written
    : getComputedStyle(probe).getPropertyValue(css) || written;
}
