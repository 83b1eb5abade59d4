import { HOST, WHOLE } from '../names.js';
import { contentsOf } from '../pieces.js';

export const clipsToText = (element: Element): boolean =>
  getComputedStyle(element).backgroundClip.includes('text');

export const isDecorated = (element: Element): boolean =>
  getComputedStyle(element).textDecorationLine !== 'none';

/** Those around the host, from the outside in, and the host itself. */
export const holdersOf = (element: Element | null): Element[] =>
  element ? [...holdersOf(element.parentElement), element] : [];

/** Whether an element around a host has no other text. */
export const holdsOnly = (holder: Element, host: Element): boolean =>
  holder === host || holder.textContent.trim() === host.textContent.trim();

/** Whether the style sheet alone cannot make this text look as it would unsplit. */
export function needsLooks(host: Element): boolean {
  const { tags, wrappers } = contentsOf(host);
  return (
    host.getAttribute(HOST) === 'letter' ||
    wrappers.some((wrapper) => wrapper.hasAttribute(WHOLE)) ||
    [...holdersOf(host), ...tags].some((element) => clipsToText(element) || isDecorated(element))
  );
}
