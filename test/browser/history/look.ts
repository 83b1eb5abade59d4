// Reads what a page shows, as plain values.
import type { App } from './app.js';
import { textValuesOf } from './text.js';

/** The computed properties that are compared, each with how far its numbers may differ. */
export const TOLERANCES: Record<string, number> = {
  opacity: 0.012,
  transform: 0.012,
  filter: 0.1,
  'background-color': 3,
  '--glow': 0.012,
  width: 4,
  height: 1.5,
};

/** Beyond this many px from the view, an element may wait for its styles. */
export const NEAR = 1500;

export interface Seen {
  isNear: boolean;
  /** It, or an ancestor, has `once`. */
  remembers: boolean;
  isOff: boolean;
  /** The id of the element, or of the nearest ancestor with one. */
  owner: string;
  values: Record<string, string>;
  /** Its inline style, its other attributes and its animations. */
  markup: string;
}

/** Each shown element, by its id or its path from one. */
export type Look = Map<string, Seen>;

/** So that `none` equals the values that change nothing. A matrix's shift is in 100px, to suit one tolerance. */
export function canonical(property: string, value: string) {
  if (property === 'filter' && value === 'none') return 'blur(0px)';
  if (property !== 'transform') return value;
  const { a, b, c, d, e, f } = new DOMMatrix(value);
  return [a, b, c, d, e / 100, f / 100].map((part) => part.toFixed(4)).join(' ');
}

/** The `data-spark` attributes of `/css` are left out, since React renders them. */
export function markupOf(element: HTMLElement) {
  const { style, attributes, classList } = element;
  const inline = [...style].map((name) => `${name}: ${style.getPropertyValue(name)}`);
  const others = [...attributes].filter(({ name }) => !/^(style|class|data-spark.*)$/.test(name));
  return [...inline, ...[...classList].map((name) => `.${name}`), ...others.map(({ name }) => `[${name}]`)]
    .sort()
    .join('; ');
}

const isOff = ({ dataset: { off, media } }: HTMLElement) =>
  off !== undefined || (media !== undefined && !matchMedia(media).matches);

function isInIdlePin(element: HTMLElement): boolean {
  const held = element.parentElement!.closest<HTMLElement>('[data-spark-holds-when]');
  return !!held && (!matchMedia(held.dataset.sparkHoldsWhen!).matches || isInIdlePin(held));
}

/** Nothing fires while a timeline is off, as it also is while its proxy is hidden or its pin does not hold. */
const mayBeSilent = (element: HTMLElement) =>
  isOff(element) || element.matches('[data-proxied]') || isInIdlePin(element);

/** A pin moves its own boxes, also when every timeline is off. Their values are compared as any others. */
const isMovedByPin = (element: HTMLElement) => element.matches('[data-spark-held], [data-spark-row]');

function valuesOf(element: HTMLElement, { turns }: App) {
  const computed = getComputedStyle(element);
  const values: Seen['values'] = {
    ...textValuesOf(element),
    class: [...element.classList].sort().join(' '),
    turn: mayBeSilent(element) ? 'unknown' : turns.lastOf(element),
  };
  if (element.matches('[data-badge]')) return { inCard: String(fillsParent(element)) };
  for (const name in TOLERANCES) values[name] = canonical(name, computed.getPropertyValue(name));
  return values;
}

function fillsParent(element: Element) {
  const [own, parent] = [element.getBoundingClientRect(), element.parentElement!.getBoundingClientRect()];
  return Math.abs(own.top - parent.top) < 1 && Math.abs(own.height - parent.height) < 1;
}

const nameOf = ({ animationName, transitionProperty, playState }: any) =>
  `a ${playState} animation ${animationName ?? transitionProperty ?? 'of script'}`;

/** The spans around a text's runs and spaces depend on its edits, and do not show. So they are left out. */
function childrenOf(element: HTMLElement) {
  const selector = element.matches('[data-spark-words]')
    ? ':scope > * > :is([data-spark-piece], :has(*))'
    : ':scope > *';
  return element.querySelectorAll<HTMLElement>(selector);
}

export function look(app: App): Look {
  const seen: Look = new Map();
  const animated = new Map(document.getAnimations().map((each: any) => [each.effect.target, nameOf(each)]));

  function visit(element: HTMLElement, path: string, owner: string) {
    if (!element.getClientRects().length) return;
    const { top, bottom } = element.getBoundingClientRect();
    seen.set(path, {
      isNear: bottom > -NEAR && top < innerHeight + NEAR,
      remembers: !!element.closest('[data-once]'),
      isOff: isOff(element) && !element.parentElement!.closest('[data-selects]'),
      owner,
      values: valuesOf(element, app),
      markup: isMovedByPin(element)
        ? ''
        : markupOf(element) + (animated.has(element) ? `; ${animated.get(element)}` : ''),
    });
    let index = 0;
    for (const child of childrenOf(element)) {
      if (child.id) visit(child, `#${child.id}`, child.id);
      else if (child.getClientRects().length) visit(child, `${path}>${index++}`, owner);
    }
  }

  visit(app.container, 'page', '');
  return seen;
}
