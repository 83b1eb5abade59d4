import { componentNames } from './component-names.js';
import { hasLayout } from './elements.js';

/** What `onError` gets. */
export interface ElementError extends Error {
  /** The element that it is about, if there is one. */
  readonly element?: Element;
}

const MOST_NAMES = 3;

/** Ends a message with the components that rendered its element, in development builds. */
export function withComponents(message: string, element: Element | undefined): string {
  if (process.env.NODE_ENV !== 'production' && element) {
    const names = componentNames(element).slice(0, MOST_NAMES);
    if (names.length) return `${message} (in ${names.join(', in ')})`;
  }
  return message;
}

/** The element is not enumerable, since a logger that turns the error into JSON would trip over it. */
export const errorAbout = (element: Element | undefined, message: string, cause?: unknown): ElementError =>
  Object.defineProperty(Error(message, { cause }), 'element', { value: element });

/** A browser's console links an element to its place in the page. Under a test runner it would print pages of members. */
export function log(
  level: 'error' | 'warn' | 'info',
  message: string | Error,
  element: Element | undefined,
): void {
  if (!element || !hasLayout()) return console[level](message);
  // With a second argument, the console takes "%s" and its like in the user's text for placeholders.
  console[level](typeof message === 'string' ? message.replace(/%(?=[%cdfijoOs])/g, '%%') : message, element);
}
