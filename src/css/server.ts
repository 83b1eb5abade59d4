import { createElement, Fragment, type ElementType, type ReactElement } from 'react';
import { HELD } from '../dom/pin-markup.js';
import type { SparkPinProps } from '../react/spark-pin.js';
import { Guarded } from './browser/guard.js';
import { markupOf, type SparkProps } from './markup.js';
import { pinMarkup } from './pin-markup.js';

// The components for Server Components. They compile on the server, so the browser gets no compiler.

export const serverComponent =
  (tag: string) =>
  (written: SparkProps): ReactElement => {
    const { type, props, styles, task } = markupOf(tag as ElementType, written);
    // Also with no task: a later render may bring one, and must not remount the element.
    return createElement(Fragment, null, styles, createElement(Guarded, { type, props, task }));
  };

/** A number with a unit, or a function such as `calc()`. A server has no CSS parser to ask. */
const LENGTH = /^(-?(\d*\.)?\d+([a-z]+|%)|0|[a-z]+\(.+\))$/i;

const isLength = (value: number | string): boolean =>
  typeof value === 'number' ? isFinite(value) : LENGTH.test(value);

function report(name: string, value: number | string): void {
  const remedy = 'Use px, 0 or more, or a CSS length such as "200vh".';
  console.error(Error(`spark-scroll: SparkPin "${name}": cannot be "${value}". ${remedy}`));
}

/** The markup of the main entry's pin, without its script. */
export function ServerPin(written: SparkPinProps): ReactElement {
  const [{ length = '100vh', top = 0, children, ...passed }, style] = pinMarkup(written);
  if (!isLength(length) || /^-|%/.test(`${length}`)) report('length', length);
  if (!isLength(top)) report('top', top);
  const inside = createElement(
    Fragment,
    null,
    createElement('div', { [HELD]: '', style: { position: 'sticky', top, display: 'flow-root' } }, children),
    createElement('div', { style: { height: length } }),
  );
  const pin = createElement(Guarded, { type: 'div', props: { ...passed, children: inside }, isPin: true });
  return createElement(Fragment, null, style, pin);
}
