import { createElement, Fragment, type ElementType, type ReactElement } from 'react';
import { forClient } from '../react/for-client.js';
import { pinElements } from '../react/pin-elements.js';
import { needsOf, pinMistakes, ROUGH_PARSER, type SparkPinProps } from '../react/pin-props.js';
import { Guarded } from './browser/guard.js';
import { DRAWN } from './browser/names.js';
import { PinGuard } from './browser/pin-guard.js';
import { compiler } from './compiler.js';
import { GuardedText } from './guarded-text.js';
import { markupOf, type SparkProps } from './markup.js';
import { pinMarkup } from './pin-markup.js';
import { serverTextMarkup, type TextProps } from './text-markup.js';

// The components for Server Components. They compile on the server, so the browser gets no compiler.

function render(tag: string, written: SparkProps, guarded: ElementType = Guarded, by?: string): ReactElement {
  const markup = markupOf(compiler, tag as ElementType, written, by);
  const [type, sent] = forClient(markup.type, markup.props);
  const props = { ...sent, [DRAWN]: markup.props[DRAWN] };
  // Also with no task: a later render may bring one, and must not remount the element.
  return createElement(
    Fragment,
    null,
    markup.styles,
    createElement(guarded, { type, props, task: markup.task }),
  );
}

export const serverComponent =
  (tag: string) =>
  (written: SparkProps): ReactElement =>
    render(tag, written);

export const serverText =
  (tag: string) =>
  (written: TextProps): ReactElement => {
    const [props, by] = serverTextMarkup(tag, written);
    return render(tag, props, GuardedText, by);
  };

export function ServerPin(written: SparkPinProps): ReactElement {
  for (const mistake of pinMistakes(written, ROUGH_PARSER))
    console.error(Error(`spark-scroll: SparkPin ${mistake}`));
  const [marked, style] = pinMarkup(written);
  const props = pinElements(marked);
  const guard = createElement(PinGuard, { ...needsOf(written), spark: written.spark });
  const children = createElement(Fragment, null, props.children, guard);
  const pin = createElement(Guarded, { type: 'div', props: { ...props, children }, isPin: true });
  return createElement(Fragment, null, style, pin);
}
