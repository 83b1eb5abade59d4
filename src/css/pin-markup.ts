import type { ReactElement } from 'react';
import type { SparkPinProps } from '../react/spark-pin.js';
import { pinSheet } from './compile/sheet.js';
import { canHoist, hoisted } from './markup.js';
import { PIN } from './browser/names.js';
import { PIN_LENGTH, PIN_TOP } from './compile/names.js';

const asLength = (value: number | string): string => (isNaN(+value) ? `${value}` : `${+value}px`);

/** The props that give a pin's outer element its view timeline, and the style that goes with them. */
export function pinMarkup({
  nonce,
  ...props
}: SparkPinProps): [props: SparkPinProps, style: ReactElement | false] {
  if (!canHoist()) return [props, false];
  const { length = '100vh', top = 0 } = props;
  const style = { ...props.style, [PIN_LENGTH]: asLength(length), [PIN_TOP]: asLength(top) };
  // A percentage would mean something else in a range. With no timeline, the children go to the engine.
  if (`${top}`.includes('%')) style.viewTimelineName = 'none';
  return [{ ...props, style, ...{ [PIN]: '' } }, hoisted(pinSheet(), 'pin', nonce)];
}
