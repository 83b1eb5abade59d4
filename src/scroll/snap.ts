import { clamp } from '../keyframes/values.js';
import { cancelTick, requestTick } from '../dom/clock.js';
import { combine, listen, type Undo } from '../dom/listen.js';
import type { Item } from './item.js';
import { scrollTo, type Scroller } from './scroller.js';
import { catchUp } from './steer.js';

/** How long, in ms, scrolling must rest to count as ended. WebKit has no `scrollend`. */
const REST = 150;
const GLIDE = 400;

const INPUT = 'wheel keydown hashchange click pointerdown mousedown mouseup touchstart touchend touchcancel';

export const snaps = (item: Item): boolean => !!item.scroller && !!item.plan!.options.snap && !item.reduced;

function nearestKey({ items, position, max }: Scroller): number | undefined {
  return items
    .flatMap((item) => (snaps(item) && item.start < position && position < item.end ? item.positions : []))
    .filter((key) => !isNaN(key))
    .map((key) => clamp(key, 0, max))
    .sort((a, b) => Math.abs(a - position) - Math.abs(b - position))[0];
}

/** Glides a scroller to the nearest key of its snapping items, whenever scrolling ends among them. */
export function startSnapping(scroller: Scroller): Undo {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let from: number, to: number, begin: number;
  /** The position that we last saw or set. */
  let known = scroller.position;
  let scrolled: boolean, held: boolean, exact: boolean;

  const glide = (now: number): void => {
    const t = Math.min((now - begin) / GLIDE, 1);
    known = from + (to - from) * catchUp(t);
    scrollTo(scroller.source, { [scroller.axis === 'x' ? 'left' : 'top']: known * scroller.sign });
    if (t < 1) requestTick(glide);
  };
  const stop = (): void => {
    clearTimeout(timer);
    cancelTick(glide);
  };
  const wait = (): void => {
    stop();
    timer = setTimeout(() => {
      if (held) return;
      from = known = scroller.position;
      to = nearestKey(scroller) ?? from;
      begin = performance.now();
      if (scrolled && !exact && Math.abs(to - from) >= 1) requestTick(glide);
      scrolled = exact = false;
    }, REST);
  };

  return combine([
    stop,
    listen(scroller.view ?? scroller.source, 'scroll', () => {
      // Offsets are rounded to device pixels, so our own steps come back a little off.
      if (Math.abs(scroller.position - known) <= 1) return;
      known = scroller.position;
      scrolled = true;
      wait();
    }),
    listen(window, INPUT, ({ type, target }) => {
      held = /mousedown|touchstart/.test(type);
      // A key or a link goes to a place of the user's choosing. A snap would take them away from it, or trap them.
      exact = /key|hash/.test(type) || (type === 'click' && !!(target as Element).closest?.('a'));
      wait();
    }),
  ]);
}
