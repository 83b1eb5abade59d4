import type { ComponentType, ReactNode } from 'react';

/** One way to fade and slide a card from `topBottom` to `centerCenter`. */
export interface Subject {
  Card: ComponentType<CardProps>;
  Provider?: ComponentType<{ children: ReactNode }>;
  /** The library's call for a changed layout. Left out where it notices the change by itself. */
  remeasure?: () => void;
  /** Called after a change that moves no card, for a subject that cannot tell such changes from others. */
  onOtherChange?: () => void;
  css?: string;
  /** The cards are expected to stay as they are. */
  still?: boolean;
}

export interface CardProps {
  children: ReactNode;
}

/** Sideways, so that libraries which measure the transformed box get the same range as those which do not. */
export const SLIDE = -40;
export const CARD_HEIGHT = 80;
export const ROW_HEIGHT = 90;
/** In px per frame. */
export const SCROLL_STEP = 20;
/** How many ms a timed reveal takes. */
export const REVEAL_TIME = 1000;

/** The pixels of scrolling from `topBottom` to `centerCenter`. */
export const rangeLength = (): number => (innerHeight + CARD_HEIGHT) / 2;

export const sceneCss = (columns: number): string => `
  html { overflow-anchor: none }
  body { margin: 0; background: #fff; font: 14px sans-serif }
  header, footer { height: 100vh }
  aside { position: fixed; top: 0; left: 0 }
  .grid { grid-column: 1 / -1 }
  main, .grid { display: grid; grid-template-columns: repeat(${columns}, minmax(0, 1fr)); gap: ${ROW_HEIGHT - CARD_HEIGHT}px 2px }
  .card { height: ${CARD_HEIGHT}px; overflow: clip; background: #000; color: #fff }
`;

export function addCss(css: string): void {
  document.head.appendChild(document.createElement('style')).textContent = css;
}
