import { createElement, Fragment, type ReactElement } from 'react';
import { pinElements } from '../react/pin-elements.js';
import { needsOf, pinMistakes, ROUGH_PARSER, type SparkPinProps } from '../react/pin-props.js';
import { Guarded } from './browser/guard.js';
import { PinGuard } from './browser/pin-guard.js';
import { pinMarkup } from './pin-markup.js';

export function SparkPin(written: SparkPinProps): ReactElement {
  for (const mistake of pinMistakes(written, ROUGH_PARSER))
    console.error(Error(`spark-scroll: SparkPin ${mistake}`));
  const [marked, style] = pinMarkup(written);
  const props = pinElements(marked);
  const guard = createElement(PinGuard, { ...needsOf(written), spark: written.spark });
  const children = createElement(Fragment, null, props.children, guard);
  const pin = createElement(Guarded, { type: 'div', props: { ...props, children }, isPin: true });
  return createElement(Fragment, null, style, pin);
}
