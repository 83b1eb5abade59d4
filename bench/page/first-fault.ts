import type { CardPage } from './card-page.js';
import { mismatch } from './drawn.js';
import { CARD_HEIGHT, rangeLength, ROW_HEIGHT, SLIDE } from './scene.js';

/** react-scroll-parallax leaves a card as it was when a jump passes its whole range, so it can meet only `moving`. */
export type Scope = 'moving' | 'in view';

/** Says how the first wrong card differs from what the scroll position asks for, if one does. */
export function firstFault(page: CardPage, scope: Scope, still?: boolean): string | undefined {
  const { header, columns, count } = page;
  const cards = page.cards();
  if (cards.length !== count()) return `the page has ${cards.length} of ${count()} cards`;
  const firstTop = header.offsetHeight - scrollY;
  const inView = cards
    .map((card, index) => ({ card, top: firstTop + Math.floor(index / columns) * ROW_HEIGHT }))
    .filter(({ top }) => top < innerHeight && top > -CARD_HEIGHT);
  const moving = inView.filter(({ top }) => innerHeight - top < rangeLength());
  if (!moving.length) return 'no card is inside its range';
  return (scope === 'moving' ? moving : inView)
    .map(({ card, top }) => {
      const opacity = still ? 1 : Math.min(1, (innerHeight - top) / rangeLength());
      return mismatch(card, { opacity, x: SLIDE * (1 - opacity) });
    })
    .find(Boolean);
}
