import { createCardPage } from './card-page.js';
import { createChanges, type ChangeName } from './changes.js';
import { firstFault, type Scope } from './first-fault.js';
import { betweenFrames, eachFrame, inTask, mark } from './frames.js';
import { rangeLength, ROW_HEIGHT, SCROLL_STEP, type Subject } from './scene.js';
import { shadesIn } from './shades.js';

const LAYOUT_SHIFT = 50;
const FRAMES_TO_CATCH_UP = 10;

/** The steps that the runner can ask of a page of cards. */
export function createDriver(subject: Subject, cards: number, columns: number): object {
  const page = createCardPage(subject, cards, columns);
  const changes = createChanges(page, subject);
  const fault = (scope: Scope): string | undefined => firstFault(page, scope, subject.still);

  // Between these two positions, the same number of cards is moving. They are worked out, so they force no layout.
  const grown = (): number => parseFloat(page.header.style.paddingTop) || 0;
  const first = (): number => grown() + rangeLength();
  const last = (): number => grown() + (page.count() / columns - 1) * ROW_HEIGHT;
  let position = Math.round((first() + last()) / 2);
  let step = SCROLL_STEP;

  function scrollOn(): void {
    if (position + SCROLL_STEP > last()) step = -SCROLL_STEP;
    if (position - SCROLL_STEP < first()) step = SCROLL_STEP;
    scrollTo(0, (position += step));
  }

  function scrollAndChange(change: ChangeName, frame: number): void {
    scrollOn();
    changes[change](frame);
  }

  return {
    mark,
    render: () => inTask(page.render),
    goToStart: () => inTask(() => scrollTo(0, position)),
    frames: (count: number, limit: number) => eachFrame(count, limit, scrollOn),
    /** Scrolls while the page changes, with a mark on either side of each frame. */
    changingFrames: (change: ChangeName, count: number, limit: number) =>
      betweenFrames(count, limit, (frame) => scrollAndChange(change, frame), mark),
    /** The same, with a jump to the last cards half-way. Resolves to what was wrong after each frame, or null. */
    async checkedFrames(change: ChangeName, count: number, limit: number): Promise<(string | null)[]> {
      const faults: (string | null)[] = [];
      const origin = position;
      await betweenFrames(
        count,
        limit,
        (frame) => {
          if (frame === count / 2) position = last();
          scrollAndChange(change, frame);
        },
        () => faults.push(fault('in view') ?? null),
      );
      await inTask(() => scrollTo(0, (position = origin)));
      return faults.slice(1);
    },
    addCards: () => inTask(() => changes.add(0)),
    shiftLayout: () =>
      inTask(() => {
        page.header.style.height = `${innerHeight + LAYOUT_SHIFT}px`;
        subject.remeasure?.();
        // Motion measures on scroll events only.
        scrollTo(0, ++position);
      }),
    nudge: () => inTask(() => scrollTo(0, ++position)),
    async check(): Promise<void> {
      for (let waited = 0; fault('moving'); waited++) {
        if (waited === FRAMES_TO_CATCH_UP) throw new Error(`At ${scrollY}px, ${fault('moving')}`);
        await eachFrame(1);
      }
    },
    /** Blocks the thread once scrolling has begun. Resolves to when that was, or to null if it never began. */
    blockOnScroll: (duration: number, patience: number) =>
      new Promise<[number, number] | null>((resolve) => {
        const origin = scrollY;
        const deadline = Date.now() + patience;
        const timer = setInterval(() => {
          const start = Date.now();
          const scrolling = scrollY > origin + SCROLL_STEP;
          if (!scrolling && start < deadline) return;
          clearInterval(timer);
          while (scrolling && Date.now() < start + duration);
          resolve(scrolling ? [start, Date.now()] : null);
        }, 20);
      }),
    shadesIn: (pictures: string[]) => Promise.all(pictures.map((png) => shadesIn(png, 0.7 / columns))),
  };
}
