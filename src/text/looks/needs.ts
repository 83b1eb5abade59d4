import { HOST, WHOLE } from '../names.js';
import { contentsOf } from '../pieces.js';
import { miscountsLines } from './webkit.js';

export const clipsToText = (element: Element): boolean =>
  getComputedStyle(element).backgroundClip.includes('text');

export const isDecorated = (element: Element): boolean =>
  getComputedStyle(element).textDecorationLine !== 'none';

/** Those around the host, from the outside in, and the host itself. */
export const holdersOf = (element: Element | null): Element[] =>
  element ? [...holdersOf(element.parentElement), element] : [];

/** The page's own elements around the words: the holders of a host, and the tags in it. */
export const surroundingsOf = (host: Element): Element[] => [...holdersOf(host), ...contentsOf(host).tags];

/** Whether an element around a host has no other text. */
export const holdsOnly = (holder: Element, host: Element): boolean =>
  holder === host || holder.textContent.trim() === host.textContent.trim();

/** Whether the style sheet alone cannot make this text look as it would unsplit. */
export function needsLooks(host: Element): boolean {
  const surroundings = surroundingsOf(host);
  return (
    host.getAttribute(HOST) === 'letter' ||
    contentsOf(host).wrappers.some((wrapper) => wrapper.hasAttribute(WHOLE)) ||
    surroundings.some((element) => clipsToText(element) || isDecorated(element)) ||
    miscountsLines(host, surroundings)
  );
}
