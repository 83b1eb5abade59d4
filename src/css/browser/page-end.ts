import type { Timeline } from './timeline.js';

/** The least time between two looks at the end of the page, in ms. A page may change in every frame. */
const INTERVAL = 200;

/** The furthest scroll position. */
export const endOf = (root: Element): number => root.scrollHeight - root.clientHeight;

/** An animation's share of its scroll or view timeline, in percent. */
export const percentOf = ({ effect }: Animation): number =>
  parseFloat(`${effect?.getComputedTiming().duration}`);

/** Whether a probe, which runs from the start of its timeline to a key, ends where scrolling cannot go. */
export function isOutOfReach(probe: Animation, pageEnd: number): boolean {
  const timeline = probe.timeline as Timeline | null;
  const start = timeline?.startOffset?.value ?? 0;
  const end = timeline?.endOffset?.value ?? pageEnd;
  // A page that cannot scroll has no timelines.
  return !(pageEnd > 0 && start + ((end - start) * percentOf(probe)) / 100 <= pageEnd);
}

/**
 * Calls `look` soon after the page may have changed its length. Call the returned function after a DOM change to ask
 * for that too.
 */
export function watchPageEnd(look: () => void): () => void {
  let isDue = false;
  function request(): void {
    if (isDue) return;
    isDue = true;
    setTimeout(() => {
      isDue = false;
      look();
    }, INTERVAL);
  }
  const sizes = new ResizeObserver(request);
  sizes.observe(document.documentElement);
  sizes.observe(document.body);
  // With `height: 100%` on both, neither resizes with its content, so the observer would miss the change.
  addEventListener('scrollend', request);
  return request;
}
