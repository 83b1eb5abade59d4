import { vi } from 'vitest';
import { frames } from '../../support/frames.js';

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
  // The first time, the panel has to be fetched.
  const graph = () => document.querySelector('spark-inspector')?.shadowRoot?.querySelector('.graph');
  await vi.waitUntil(graph, { timeout: 20_000, interval: 10 });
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

export async function type(label: string, text: string) {
  const input = named(label);
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(input, text);
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
  await frames(1);
}

export async function enter(label: string, text: string) {
  await type(label, text);
  await press(named(label), 'Enter');
}

/** How many px on the screen one px of scrolling takes in the graph. */
function scale() {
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

/** The value that a property's curve has under the playhead. Undefined if it has no curve. */
export function plotted(name: string) {
  const row = one(`.property[data-name="${name}"]`);
  const svg = row.querySelector('svg');
  if (!svg) return;
  const x = parseFloat(one('.playhead').style.left) / 100;
  const points = svg.querySelector('path:not(.area)')!.getAttribute('d')!.slice(1).split('L');
  const line = points.map((point) => point.split(',').map(Number));
  const next = Math.max(
    line.findIndex(([at]) => at >= x),
    1,
  );
  const [[x0, y0], [x1, y1]] = [line[next - 1], line[next]];
  const depth = y0 + ((y1 - y0) * (x - x0)) / (x1 - x0 || 1);
  const [low, high] = [+svg.dataset.low!, +svg.dataset.high!];
  return { value: low + ((high - low) * (0.82 - depth)) / 0.64, span: high - low };
}

export async function source() {
  await click(button('Source'));
  const { textContent } = one('pre');
  await click(button('Keyframe'));
  return textContent;
}
