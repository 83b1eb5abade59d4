import { isObject } from '../keyframes/values.js';

/** An element, or a way to find a component's first element, which can change without our knowing. */
export type Host = Element | (() => Element | null | undefined) | null;

/** Unlike `instanceof`, this also knows the elements of an iframe. */
export const isElement = (value: unknown): value is Element => (value as Node | null)?.nodeType === 1;

/** What a ref holds. Anything else is returned as it is. */
export const deref = (source: unknown): unknown =>
  isObject(source) && 'current' in source ? source.current : source;

/** The element that a ref holds, or that was given itself. */
export function elementOf(source: unknown): Element | undefined {
  const element = deref(source);
  if (isElement(element)) return element;
}

/** The parent in the tree that is laid out, which passes through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** Names an element as `<h1#title.large>`. */
export const describe = (element: Element | undefined): string =>
  `<${element ? [element.localName + (element.id && '#' + element.id), ...element.classList].join('.') : 'component'}>`;
