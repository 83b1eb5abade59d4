// Reads what a user sees. The boxes that the library makes are left out, since a version may arrange them as it likes.
import { keyframesOf } from '../browser/history/animator.js';
import { canonical, NEAR, TOLERANCES } from '../browser/history/look.js';
import { layoutTop } from '../browser/history/scrolling.js';
import type { Shown } from './recording.js';

/** The elements without an id that are read too, by the name that they get in a path. */
const PARTS = { piece: '[data-spark-piece]', badge: '[data-badge]', meter: '[data-glide]' };

const ownerOf = (element: Element) => element.closest('[id]')?.id ?? 'page';

const asText = (value: unknown) =>
  JSON.stringify(value, (_, part) => (typeof part === 'function' ? `function of ${part.length}` : part));

/** What a custom animator has been given: the positions of its keys, and each property's values and eases. */
function givenTo(element: Element) {
  const keyframes = keyframesOf(element).sort((a, b) => a.position - b.position);
  const given: Record<string, string> = { keys: keyframes.map(({ position }) => position).join(' ') };
  for (const { values, eases } of keyframes as any[]) {
    for (const name in values)
      given[`given ${name}`] = `${given[`given ${name}`] ?? ''}${asText([values[name], eases[name]])}`;
  }
  return given;
}

function valuesOf(element: Element, { left, top, width, height }: DOMRect) {
  const computed = getComputedStyle(element);
  const values: Shown['values'] = {
    box: [left, top, width, height].map((length) => length.toFixed(1)).join(' '),
    class: [...element.classList].sort().join(' '),
    visibility: computed.visibility,
    ...givenTo(element),
  };
  for (const name in TOLERANCES) values[name] = canonical(name, computed.getPropertyValue(name));
  return values;
}

function reachOf(element: Element): Shown['reach'] {
  const panel = element.parentElement!.closest<HTMLElement>('[data-panel]');
  const { scrollHeight, scrollTop, clientHeight } = panel ?? document.documentElement;
  const end = scrollHeight - clientHeight;
  const top = layoutTop(element as HTMLElement) - layoutTop(panel) - end;
  const bottom = top + (element as HTMLElement).offsetHeight;
  return { top: top / clientHeight, bottom: bottom / clientHeight, isAtEnd: scrollTop >= end - 1 };
}

/** How far below its place in the layout a pin stops holding: by its own transform, or by waiting in a sticky box. */
function extraHoldOf(pin: HTMLElement): number {
  let extra = 0;
  for (let box: HTMLElement | null = pin; box?.parentElement; box = box.parentElement) {
    const { position, transform } = getComputedStyle(box);
    extra += new DOMMatrix(transform).f;
    const bottomOf = (each: HTMLElement) => layoutTop(each) + each.offsetHeight;
    if (position === 'sticky') extra += bottomOf(box.parentElement) - bottomOf(box);
  }
  return extra;
}

/** Whether a pin around the element still holds when its scroller is at the end. */
function isInCutPin(element: Element): boolean {
  const held = element.parentElement?.closest<HTMLElement>('[data-spark-held]');
  if (!held) return false;
  const pin = held.parentElement!;
  const { clientHeight } = held.closest('[data-panel]') ?? document.documentElement;
  return reachOf(pin).bottom * clientHeight + extraHoldOf(pin) > held.offsetHeight || isInCutPin(held);
}

function ancestorsOf(element: Element): string[] {
  const holder = element.parentElement?.closest('[id]');
  return holder ? [holder.id, ...ancestorsOf(holder)] : [];
}

function shownOf(element: Element): Shown {
  const rect = element.getBoundingClientRect();
  const isWithin = (margin: number) => rect.bottom > -margin && rect.top < innerHeight + margin;
  return {
    owner: ownerOf(element),
    ancestors: ancestorsOf(element),
    isNear: isWithin(NEAR),
    isInView: isWithin(0),
    reach: reachOf(element),
    // A strip's row has no id, and reports under that of its pin.
    isInCutPin: isInCutPin(element.querySelector(':scope > [data-spark-held] > *') ?? element),
    values: isWithin(NEAR * 2) ? valuesOf(element, rect) : {},
  };
}

const shown = (selector: string) =>
  [...document.querySelectorAll(selector)].filter((element) => element.getClientRects().length);

export function readElements() {
  const elements: Record<string, Shown> = {};
  for (const element of shown('[id]')) elements[`#${element.id}`] = shownOf(element);
  for (const [name, selector] of Object.entries(PARTS)) {
    const counts = new Map<string, number>();
    for (const element of shown(selector)) {
      const owner = ownerOf(element);
      const index = counts.get(owner) ?? 0;
      counts.set(owner, index + 1);
      elements[`#${owner} ${name} ${index}`] = shownOf(element);
    }
  }
  return elements;
}

/** Every box that is scrolled, also those that the user cannot scroll back. */
export function readScroll() {
  const others = [...document.body.querySelectorAll('*')].filter(
    ({ scrollLeft, scrollTop }) => scrollLeft || scrollTop,
  );
  const offsets = others.map((box) => `in #${ownerOf(box)} ${box.scrollLeft} ${box.scrollTop}`);
  return [`page ${scrollX} ${scrollY}`, ...offsets].join(', ');
}

export const readFocus = () => ownerOf(document.activeElement ?? document.body);
