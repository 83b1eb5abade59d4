import type { ReactElement } from 'react';
import { TIMELINE_NAME } from '../react/pin-elements.js';
import { usablePinProps, type SparkPinProps } from '../react/pin-props.js';
import { mediaPinSheet, pinSheet, UNTIMED } from './compile/anchors.js';
import { isSafe } from './compile/text.js';
import { canHoist, hoisted } from './markup.js';
import { PIN } from './browser/names.js';
import { PIN_LENGTH, PIN_TOP } from './compile/names.js';

const asLength = (value: number | string): string => (isNaN(+value) ? `${value}` : `${+value}px`);

/** The props that give a pin's outer element its view timeline, and the styles that go with them. */
export function pinMarkup(written: SparkPinProps): [props: SparkPinProps, styles: ReactElement[]] {
  const { nonce, ...plain } = written;
  // Such a pin has a sheet of its own.
  const props = written.slide || written.media ? written : plain;
  if (!canHoist()) return [props, []];
  const { length = '100vh', top = 0, slide, media } = usablePinProps(props);
  const style = { ...props.style, [PIN_LENGTH]: asLength(length), [PIN_TOP]: asLength(top) };
  if (media) style.viewTimelineName = `var(${TIMELINE_NAME},none)`;
  // A percentage would mean something else in a range, and no range can say how long a row is.
  // With no timeline, the children go to the engine.
  const isUntimed = `${top}`.includes('%') || !!slide;
  if (isUntimed) style.viewTimelineName = 'none';
  const own = !isUntimed && media && isSafe(media) ? mediaPinSheet(media) : undefined;
  const styles = [hoisted(pinSheet(), 'pin', nonce), ...(own ? [hoisted(own, 'media', nonce)] : [])];
  return [{ ...props, style, ...{ [PIN]: isUntimed ? UNTIMED : (own?.id ?? '') } }, styles];
}
