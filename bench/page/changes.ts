import type { CardPage } from './card-page.js';
import type { Subject } from './scene.js';

export type ChangeName = 'nothing' | 'text' | 'grow' | 'add' | 'other';

const BATCH = 20;
const FRAMES_PER_BATCH = 10;
/** In px. A subject that is one frame late is then 0.02 off in opacity, which the check sees. */
const GROWTH = 8;

/** What else happens on the page in a given frame of scrolling. */
export function createChanges(page: CardPage, subject: Subject): Record<ChangeName, (frame: number) => void> {
  let grown = 0;
  return {
    nothing() {},
    text(frame) {
      page.clock.data = `Frame ${frame}`;
      subject.onOtherChange?.();
    },
    grow() {
      grown += GROWTH;
      page.header.style.paddingTop = `${grown}px`;
      subject.remeasure?.();
    },
    other(frame) {
      page.ticker.style.transform = `translateX(${frame}px)`;
      subject.onOtherChange?.();
    },
    add(frame) {
      if (frame % FRAMES_PER_BATCH) return;
      page.append(BATCH);
      subject.onOtherChange?.();
    },
  };
}
