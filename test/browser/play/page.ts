import { afterEach } from 'vitest';

const added: Element[] = [];
afterEach(() => added.splice(0).forEach((element) => element.remove()));

/** Puts markup in the page for one test, and returns its first element. */
export function add(markup = '<div style="width: 100px; height: 50px"></div>'): any {
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  document.body.append(holder);
  added.push(holder);
  return holder.firstElementChild;
}

export const css = (element: Element, name: string) => getComputedStyle(element)[name];

export function box(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left, top, width, height].map((value) => Math.round(value * 10) / 10 + 0);
}
