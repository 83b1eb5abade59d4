import { cancelTick, requestTick } from '../dom/clock.js';
import { items } from './item.js';
import { keep } from './keep.js';
import { combine, listen, type Undo } from '../dom/listen.js';

let observer: ResizeObserver | undefined;
/** Measures, and says whether any key moved. Set while layout is watched. */
let check: (() => boolean) | undefined;
let pause = 0;
let due = 0;

function run(now: number): void {
  if (now < due) return requestTick(run);
  // Pages change all the time without moving anything of ours. Each measurement in vain doubles the wait for the next.
  if (now > due + 100) pause = 0;
  pause = check!() ? 0 : Math.min(pause * 2 + 1 + items.size / 8, 200 + items.size / 10);
  due = now + pause;
}

/** Asks for a measurement before the next paint, or a little later on a page that keeps changing. */
export function layoutMayHaveChanged(): void {
  if (check) requestTick(run);
}

function observe(element: Element): Undo {
  observer?.observe(element, { box: 'border-box' });
  return () => observer?.unobserve(element);
}

/** Watches for what can move an anchor without any change to the DOM: images, fonts, style sheets, transitions. */
export function watchLayout(ancestors: Set<Element>, measure: () => boolean): void {
  keep(watchLayout, () => {
    check = measure;
    observer = globalThis.ResizeObserver && new ResizeObserver(layoutMayHaveChanged);
    return combine([
      // These can end in new margins, which no size shows. A load event does not reach the window.
      listen(document, 'load transitionend animationend', layoutMayHaveChanged),
      () => {
        observer?.disconnect();
        check = observer = undefined;
        pause = due = 0;
        cancelTick(run);
      },
    ]);
  });
  // Content often moves inside a parent whose own size stays, so the children of every ancestor are observed.
  for (const ancestor of ancestors) {
    keep(ancestor, observe);
    for (let child = ancestor.firstElementChild; child; child = child.nextElementSibling)
      keep(child, observe);
  }
}
