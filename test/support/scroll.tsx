import { createSpark } from 'spark-scroll-react';
import { createSpark as createAnimeSpark } from 'spark-scroll-react/anime';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { createSpark as createRekapiSpark } from 'spark-scroll-react/rekapi';
import { expect, onTestFinished, vi } from 'vitest';
import { byId, frames } from './frames.js';
import { addSheet } from './page.js';

/** On the standard page, this runs from 1200 to 1600. */
export const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: { opacity: 1, y: 0 } };

/** The two ways in which the built-in animator draws. */
export const BUILT_IN: [string, any][] = [
  ['the compositor', createSpark()],
  ['script', createSpark({ compositor: false })],
];

/** Every way in which a timeline can be drawn. */
export const DRAWERS: [string, any][] = [
  ...BUILT_IN,
  ['GSAP', createGsapSpark()],
  ['Rekapi', createRekapiSpark()],
  ['anime.js', createAnimeSpark()],
];

/** Adds a style sheet for the length of the test. */
export const css = (rules: string) => onTestFinished(addSheet(rules));

export const styleOf = (id = 'box') => getComputedStyle(byId(id));
export const rectOf = (id = 'box') => byId(id).getBoundingClientRect();

/** Left, top, width and height, with the top counted from the top of the page. */
export function placeOf(id = 'box') {
  const { left, top, width, height } = rectOf(id);
  return [left, top + scrollY, width, height];
}

/** Matches lengths to half a pixel. */
export const px = (...lengths: number[]) => lengths.map((length) => expect.closeTo(length, 0));

/** Repeats a check in each frame until it holds, and throws its failure if it never does. */
export async function soon(check: () => unknown, limit = 30) {
  for (let index = 0; index < limit; index++) {
    try {
      return void check();
    } catch {
      await frames(1);
    }
  }
  check();
}

/** Has the page measured again, in the way that a user's browser would. */
export async function resize() {
  window.dispatchEvent(new Event('resize'));
  await frames();
}

/** Silences a console method, and returns the way to read what the library has said through it. */
export function listenTo(method: 'warn' | 'error') {
  const spy = vi.spyOn(console, method).mockImplementation(() => {});
  return (about = /./) =>
    spy.mock.calls
      .map(([first]) => String(first?.message ?? first))
      .filter((message) => message.startsWith('spark-scroll:') && about.test(message));
}

/** Opens an empty iframe for the length of the test, and returns its window. */
export async function openFrame(width: number, height: number) {
  const frame = document.createElement('iframe');
  frame.style.cssText = `display: block; border: 0; width: ${width}px; height: ${height}px`;
  frame.srcdoc = '<!doctype html><html style="scrollbar-width: none"><body style="margin: 0">';
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  document.body.append(frame);
  onTestFinished(() => frame.remove());
  await loaded;
  return frame.contentWindow!;
}
