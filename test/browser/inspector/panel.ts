import { frames, until } from '../../support/frames.js';

export const shadow = () => document.querySelector('spark-inspector')!.shadowRoot!;
export const all = (selector: string) => [...shadow().querySelectorAll<HTMLElement>(selector)];
export const one = (selector: string) => all(selector)[0];
export const texts = (selector: string) => all(selector).map(({ textContent }) => textContent!.trim());
export const named = (label: string) => one(`[aria-label="${label}"]`) as HTMLInputElement;
export const button = (name: string) =>
  all('button').find((each) => (each.getAttribute('aria-label') ?? each.textContent!.trim()) === name)!;

/** Each key with its position. */
export const keys = () =>
  all('.key').map((key) => [key.textContent, Number(key.getAttribute('aria-valuenow'))]);

export async function opened() {
  await until(() => document.querySelector('spark-inspector')?.shadowRoot?.querySelector('.graph'));
  await frames(3);
}

export async function click(element: HTMLElement) {
  element.click();
  await frames();
}

export async function press(element: Element, key: string, modifiers = {}) {
  element.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true, ...modifiers }));
  await frames();
}

export async function enter(label: string, text: string) {
  const input = named(label);
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(input, text);
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
  await frames(1);
  await press(input, 'Enter');
}

/** How many px on the screen one px of scrolling takes in the graph. */
export function scale() {
  const key = one('.key');
  const length = +key.getAttribute('aria-valuemax')! - +key.getAttribute('aria-valuemin')!;
  return key.parentElement!.getBoundingClientRect().width / length;
}

/** Drags something through these distances, in px of scrolling. */
export async function dragBy(element: Element, ...distances: number[]) {
  const { left, width } = element.getBoundingClientRect();
  const start = Math.round(left + width / 2);
  const ratio = scale();
  const send = (target: EventTarget, type: string, distance: number) =>
    target.dispatchEvent(new PointerEvent(type, { bubbles: true, clientX: start + distance * ratio }));
  send(element, 'pointerdown', 0);
  for (const distance of distances) {
    send(window, 'pointermove', distance);
    await frames(1);
  }
  send(window, 'pointerup', 0);
  await frames();
}

export async function source() {
  await click(button('Source'));
  const { textContent } = one('pre');
  await click(button('Keyframe'));
  return textContent;
}
