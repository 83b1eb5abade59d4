import type { CSSProperties, ReactNode } from 'react';
import { errorAbout, log, withComponents } from '../dom/log.js';
import { HOST } from '../text/names.js';
import type { Split, SplitOptions } from '../text/split-text.js';
import { LAST } from './compile/names.js';
import type { SparkProps } from './markup.js';

export interface TextProps extends SparkProps, Pick<SplitOptions, 'mask' | 'nonce'> {
  by?: SplitOptions['by'];
  children?: ReactNode;
  style?: CSSProperties;
}

/** The props of a text's host, once its children are split, and what they were split by. */
export function textMarkup(
  written: TextProps,
  { children, hostProps, count }: Split,
): [SparkProps, by: string] {
  const props = { ...written, ...hostProps, children, style: { ...written.style, [LAST]: count - 1 } };
  delete props.by;
  delete props.mask;
  return [props, hostProps[HOST]];
}

/** A server has no element to lead to. */
export function reportProblems({ problems }: Split, element?: Element): void {
  for (const { key, problem } of problems) {
    const message = withComponents(`spark-scroll: SparkText "${key}": ${problem}`, element);
    log('error', errorAbout(element, message), element);
  }
}
