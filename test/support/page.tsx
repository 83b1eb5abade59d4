import { render } from '@testing-library/react';
import type { CSSProperties, ReactNode } from 'react';
import { createSpark } from 'spark-scroll-react';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { byId, frames, opacityOf } from './frames.js';

/** On the standard page, this runs from 1200 to 2000. */
export const FADE = { topBottom: { opacity: 0 }, topTop: { opacity: 1 } };

export const BOX = { height: 200 };

export const ANIMATORS = [
  ['built-in', createSpark],
  ['GSAP', createGsapSpark as typeof createSpark],
] as const;

/** A page 5000px high whose children start at `at`. The block above them is `#above`. */
export function Page({
  at = 2000,
  style,
  children,
}: {
  at?: number;
  style?: CSSProperties;
  children?: ReactNode;
}) {
  return (
    <div id="page" style={{ height: 5000, ...style }}>
      <div id="above" style={{ height: at }} />
      {children}
    </div>
  );
}

export async function mount(ui: ReactNode, options?: { reactStrictMode?: boolean }) {
  const result = render(ui, options);
  await frames();
  return result;
}

export const opacity = (id = 'box') => opacityOf(byId(id));

/** An instance whose reports are collected as text. */
export function watched(options: any = {}, create = createSpark) {
  const errors: string[] = [];
  return { errors, ...(create({ onError: (error) => errors.push(error.message), ...options }) as any) };
}

/** Adds a style sheet until the returned function is called. */
export function addSheet(css: string) {
  const sheet = document.createElement('style');
  sheet.textContent = css;
  document.head.append(sheet);
  return () => sheet.remove();
}

/** Makes `matchMedia` answer for the given queries as told, and returns the way to change an answer. */
export function fakeMedia(spy: any, answers: Record<string, boolean>) {
  const real = window.matchMedia.bind(window);
  const lists = new Map(
    Object.entries(answers).map(([word, matches]) => [word, Object.assign(new EventTarget(), { matches })]),
  );
  spy(window, 'matchMedia').mockImplementation(
    (query: string) => [...lists].find(([word]) => query.includes(word))?.[1] ?? real(query),
  );
  return (word: string, matches: boolean) => {
    lists.get(word)!.matches = matches;
    lists.get(word)!.dispatchEvent(new Event('change'));
  };
}
