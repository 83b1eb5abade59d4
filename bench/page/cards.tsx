import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { mismatch } from './drawn.js';
import { eachFrame, inTask } from './frames.js';
import { addCss, rangeLength, ROW_HEIGHT, sceneCss, SLIDE, type CardProps, type Subject } from './scene.js';
import { shadesIn } from './shades.js';

const SCROLL_STEP = 20;
const LAYOUT_SHIFT = 50;
const FRAMES_TO_CATCH_UP = 10;

/**
 * React places the direct children of a root one by one, in quadratic time. Every subject has a component above
 * its cards, as in an app, so that those without a provider do not pay for that alone.
 */
const Parent = ({ children }: CardProps): ReactNode => children;

/** The steps that the runner can ask of a page of cards. */
export function createDriver(subject: Subject, cards: number, columns: number): object {
  const { Card, Provider = Parent } = subject;
  addCss(sceneCss(columns) + (subject.css ?? ''));
  document.body.innerHTML = '<header></header><main></main><footer></footer>';
  const [header, main] = document.body.children as unknown as [HTMLElement, HTMLElement];
  const root = createRoot(main);

  // Between these two positions, the same number of cards is moving.
  const first = rangeLength();
  const last = (cards / columns - 1) * ROW_HEIGHT;
  let position = Math.round((first + last) / 2);
  let step = SCROLL_STEP;

  function render(): void {
    const children = Array.from({ length: cards }, (_, index) => <Card key={index}>{index}</Card>);
    flushSync(() => root.render(<Provider>{children}</Provider>));
  }

  function scrollOn(): void {
    if (position + step > last || position + step < first) step = -step;
    scrollTo(0, (position += step));
  }

  function firstFault(): string | undefined {
    const moving = [...main.children]
      .map((card, index) => {
        const top = header.offsetHeight + Math.floor(index / columns) * ROW_HEIGHT;
        return { card, progress: (scrollY + innerHeight - top) / rangeLength() };
      })
      .filter(({ progress }) => progress > 0 && progress < 1);
    if (!moving.length) return 'no card is inside its range';
    return moving
      .map(({ card, progress }) => {
        const opacity = subject.still ? 1 : progress;
        return mismatch(card, { opacity, x: SLIDE * (1 - opacity) });
      })
      .find(Boolean);
  }

  return {
    render: () => inTask(render),
    goToStart: () => inTask(() => scrollTo(0, position)),
    frames: (count: number, limit: number) => eachFrame(count, limit, scrollOn),
    shiftLayout: () =>
      inTask(() => {
        header.style.height = `${innerHeight + LAYOUT_SHIFT}px`;
        subject.remeasure?.();
        // Motion measures on scroll events only.
        scrollTo(0, ++position);
      }),
    async check(): Promise<void> {
      for (let waited = 0; firstFault(); waited++) {
        if (waited === FRAMES_TO_CATCH_UP) throw new Error(`At ${scrollY}px, ${firstFault()}`);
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
