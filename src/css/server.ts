import { createElement, Fragment, type ElementType, type ReactElement } from 'react';
import { pinElements } from '../react/pin-elements.js';
import { pinMistakes, ROUGH_PARSER, type SparkPinProps } from '../react/pin-props.js';
import { Guarded } from './browser/guard.js';
import { PinGuard } from './browser/pin-guard.js';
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

export function ServerPin(written: SparkPinProps): ReactElement {
  for (const mistake of pinMistakes(written, ROUGH_PARSER))
    console.error(Error(`spark-scroll: SparkPin ${mistake}`));
  const [marked, style] = pinMarkup(written);
  const props = pinElements(marked);
  const guard = createElement(PinGuard, { slides: !!written.slide });
  const children = createElement(Fragment, null, props.children, guard);
  const pin = createElement(Guarded, { type: 'div', props: { ...props, children }, isPin: true });
  return createElement(Fragment, null, style, pin);
}
