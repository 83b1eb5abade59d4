import { DISPLAY, PIECE, WHOLE } from '../names.js';
import { contentsOf } from '../pieces.js';

function displayOf(wrapper: Element): string {
  if (/flex|grid/.test(getComputedStyle(wrapper.parentElement!).display)) return 'item';
  const isBlock = (child: Element): boolean => {
    const { display, position, float } = getComputedStyle(child);
    const isInFlow = float === 'none' && !/absolute|fixed/.test(position);
    return isInFlow && /^(block|flex|grid|table|flow-root|list-item)$/.test(display);
  };
  return [...(wrapper.querySelector(`[${PIECE}]`)?.children ?? [])].some(isBlock) ? 'block' : 'inline';
}

/** Tells the sheet how each child that is one piece would be laid out without its wrappers. */
export function markWholes(host: Element): void {
  const wrappers = contentsOf(host).wrappers.filter((wrapper) => wrapper.hasAttribute(WHOLE));
  wrappers.map(displayOf).forEach((display, index) => {
    const wrapper = wrappers[index]!;
    if (wrapper.getAttribute(DISPLAY) !== display) wrapper.setAttribute(DISPLAY, display);
  });
}
