import { createCardPage } from './card-page.js';
import { drawn, mismatch } from './drawn.js';
import { eachFrame, inTask, mark } from './frames.js';
import { REVEAL_TIME, SCROLL_STEP, type Subject } from './scene.js';
import { shadesIn } from './shades.js';

/** In px. A card that touches the view would count as in it for an `IntersectionObserver`. */
const GAP = 100;
/** How many frames a subject gets to notice a jump and start its animations. */
const FRAMES_TO_START = 5;

const pause = (ms: number): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, ms));

/** The steps that the runner can ask of a page of cards that are each revealed once, by time. */
export function createDriver(subject: Subject, count: number, columns: number): object {
  const page = createCardPage(subject, count, columns);
  page.header.style.paddingTop = `${GAP}px`;

  function check(): void {
    for (const card of page.cards()) {
      const { top, bottom } = card.getBoundingClientRect();
      const isHidden = top > innerHeight && drawn(card).opacity < 0.01;
      const fault = bottom > 0 && !isHidden && mismatch(card, { opacity: 1, x: 0 });
      if (fault) throw new Error(`At ${scrollY}px, ${fault}`);
    }
  }

  return {
    mark,
    check,
    render: () => inTask(page.render),
    goToStart: () => inTask(() => scrollTo(0, 0)),
    /** Scrolls until the last card is in view, and waits for the reveals to end. */
    async revealAll(): Promise<void> {
      let position = scrollY;
      const frames = Math.ceil((GAP + page.main.offsetHeight - position) / SCROLL_STEP);
      await eachFrame(frames, Infinity, () => scrollTo(0, (position += SCROLL_STEP)));
      await pause(REVEAL_TIME);
    },
    /** Brings cards into view, and blocks the thread while they play. Resolves to when that was. */
    async blockOnReveal(duration: number): Promise<[number, number]> {
      scrollTo(0, innerHeight / 2);
      await eachFrame(FRAMES_TO_START);
      const start = Date.now();
      while (Date.now() < start + duration);
      const end = Date.now();
      await pause(REVEAL_TIME);
      return [start, end];
    },
    shadesIn: (pictures: string[]) => Promise.all(pictures.map((png) => shadesIn(png, 0.7 / columns))),
  };
}
