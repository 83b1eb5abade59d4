import { useLayoutEffect, type ReactNode } from 'react';
import { rangeLength, SLIDE, type CardProps, type Subject } from '../page/scene.js';
import { drawCard } from './loop.js';
import { Card } from './plain-card.js';

// The limit for the compositor: a card has one native animation while it is near its range, and nothing is written.

declare const ScrollTimeline: new () => AnimationTimeline;

/** In px: how near its range a card is animated, and how often that is looked at. */
const NEAR = 200;
const STEP = 100;

const KEYFRAMES = { opacity: [0, 1], transform: [`translateX(${SLIDE}px)`, 'translateX(0px)'] };

interface Entry {
  card: HTMLElement;
  start: number;
  state?: 'before' | 'near' | 'after';
  animation?: Animation;
}

function follow(entries: Entry[]): () => void {
  const timeline = new ScrollTimeline();
  const length = rangeLength();
  let step = NaN;

  return () => {
    const position = scrollY;
    if (step === Math.round(position / STEP)) return;
    step = Math.round(position / STEP);
    for (const entry of entries) {
      const { card, start } = entry;
      const state = position < start - NEAR ? 'before' : position > start + length + NEAR ? 'after' : 'near';
      if (state === entry.state) continue;
      entry.state = state;
      entry.animation?.cancel();
      drawCard(card, state === 'before' ? 0 : 1);
      if (state !== 'near') continue;
      const range = { rangeStart: `${start}px`, rangeEnd: `${start + length}px` };
      entry.animation = card.animate(KEYFRAMES, { timeline, fill: 'both', ...range });
    }
  };
}

function Provider({ children }: CardProps): ReactNode {
  useLayoutEffect(() => {
    const cards = [...document.querySelectorAll<HTMLElement>('.card')];
    const height = innerHeight;
    const look = follow(cards.map((card) => ({ card, start: card.offsetTop - height })));
    look();
    addEventListener('scroll', look, { passive: true });
    return () => removeEventListener('scroll', look);
  }, []);
  return children;
}

export const subject: Subject = { Card, Provider };
