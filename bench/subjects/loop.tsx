import { useLayoutEffect, type ReactNode } from 'react';
import { rangeLength, SLIDE, type CardProps, type Subject } from '../page/scene.js';
import { Card } from './plain-card.js';

// The limit for script: it knows that the cards are in order and that all ranges are equally long.
let cards: HTMLElement[] = [];
let starts: number[] = [];
let length = 0;
let previous = 0;

function firstAfter(position: number): number {
  let low = 0;
  for (let high = starts.length; low < high;) {
    const middle = (low + high) >> 1;
    if (starts[middle]! > position) high = middle;
    else low = middle + 1;
  }
  return low;
}

function draw(from: number, to: number, position: number): void {
  for (let index = from; index < to; index++) {
    const progress = Math.min(1, Math.max(0, (position - starts[index]!) / length));
    const { style } = cards[index]!;
    style.opacity = `${progress}`;
    style.transform = `translateX(${SLIDE * (1 - progress)}px)`;
  }
  previous = position;
}

function measure(): void {
  const height = innerHeight;
  cards = [...document.querySelectorAll<HTMLElement>('.card')];
  starts = cards.map((card) => card.offsetTop - height);
  length = rangeLength();
  draw(0, cards.length, scrollY);
}

function onScroll(): void {
  const position = scrollY;
  draw(firstAfter(Math.min(previous, position) - length), firstAfter(Math.max(previous, position)), position);
}

function Provider({ children }: CardProps): ReactNode {
  useLayoutEffect(() => {
    measure();
    addEventListener('scroll', onScroll, { passive: true });
    return () => removeEventListener('scroll', onScroll);
  }, []);
  return children;
}

export const subject: Subject = { Card, Provider, remeasure: measure };
