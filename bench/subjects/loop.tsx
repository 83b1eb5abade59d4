import { useLayoutEffect, type ReactNode } from 'react';
import { rangeLength, SLIDE, type CardProps, type Subject } from '../page/scene.js';
import { Card } from './plain-card.js';

// The limit for script: it knows that the cards are in order and that all ranges are equally long.

/** Giving or taking a layer has the page painted again, so layers change only once in this many px. */
const LAYER_STEP = 400;

const drawn: number[] = [];
let elements: HTMLElement[] = [];
let starts: number[] = [];
let layered = new Set<HTMLElement>();
let layerStep = NaN;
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

/** A card that moves without a layer of its own has the page painted again in every frame. */
function giveLayers(position: number): void {
  const step = Math.floor(position / LAYER_STEP);
  if (step === layerStep) return;
  layerStep = step;
  const near = new Set(
    elements.slice(firstAfter(step * LAYER_STEP - length), firstAfter((step + 1) * LAYER_STEP)),
  );
  for (const card of layered) if (!near.has(card)) card.style.willChange = '';
  for (const card of near) if (!layered.has(card)) card.style.willChange = 'transform, opacity';
  layered = near;
}

/**
 * A transform that script writes has the browser sort the page into layers again, at a cost for each visible
 * element that has a transform or opacity. So waiting cards are hidden, and finished cards have no style.
 */
export function drawCard({ style }: HTMLElement, progress: number): void {
  style.visibility = progress ? '' : 'hidden';
  style.opacity = progress < 1 ? `${progress}` : '';
  style.transform = progress < 1 ? `translateX(${SLIDE * (1 - progress)}px)` : '';
}

function draw(from: number, to: number, position: number): void {
  giveLayers(position);
  for (let index = from; index < to; index++) {
    const progress = Math.min(1, Math.max(0, (position - starts[index]!) / length));
    if (progress === drawn[index]) continue;
    drawn[index] = progress;
    drawCard(elements[index]!, progress);
  }
  previous = position;
}

function measure(): void {
  const height = innerHeight;
  elements = [...document.querySelectorAll<HTMLElement>('.card')];
  starts = elements.map((card) => card.offsetTop - height);
  length = rangeLength();
  draw(0, elements.length, scrollY);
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

export const subject: Subject = { Card, Provider, remeasure: measure, onOtherChange: measure };
