import { isObject } from '../keyframes/values.js';

/** An element, or a way to find a component's first element, which can change without our knowing. */
export type Host = Element | (() => Element | null | undefined) | null;

/** A host's element as of now. It is undefined if the way to find one does not work. */
export const elementIn = (host: Host): Element | null | undefined =>
  typeof host === 'function' ? host() : host;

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

/** The element and all that hold it, from the inside out. */
export function selfAndAncestors(element: Element | undefined): Element[] {
  const lineage: Element[] = [];
  while (element) {
    lineage.push(element);
    element = parentOf(element);
  }
  return lineage;
}

/** SVG elements have none of the `offset…` members. */
export const isHtml = (element: Element): element is HTMLElement => 'offsetTop' in element;

const METADATA = ['base', 'link', 'meta', 'noscript', 'script', 'style', 'template', 'title'];

/** Whether it is one of the elements that draw nothing. React 19 moves most of them to the document's head. */
export const isMetadata = (element: Element): boolean => METADATA.includes(element.localName);

let isLaidOut = false;

/** jsdom gives the root element no box. happy-dom gives it one of no width, in a window that has one. */
const hasRealBox = (root: Element): boolean =>
  root.getClientRects().length > 0 && (root.scrollWidth > 0 || !window.innerWidth);

/** False in jsdom and happy-dom. A yes is remembered, since asking forces a layout. */
export const hasLayout = (): boolean => (isLaidOut ||= hasRealBox(document.documentElement));

/** For `sort`. */
export const inDocumentOrder = (a: Element, b: Element): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Works a value out once for each element, from the element and the value of its parent. */
export function inherited<Value>(
  find: (element: Element, ofParent: Value | undefined) => Value,
): (element: Element) => Value {
  const known = new Map<Element, Value>();
  return function valueOf(element): Value {
    if (!known.has(element)) {
      const parent = parentOf(element);
      known.set(element, find(element, parent && valueOf(parent)));
    }
    return known.get(element) as Value;
  };
}

export function isValidSelector(query: string): boolean {
  try {
    document.createDocumentFragment().querySelector(query);
    return true;
  } catch {
    return false;
  }
}
