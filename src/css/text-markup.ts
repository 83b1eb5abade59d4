import type { CSSProperties, ElementType, ReactNode } from 'react';
import { errorAbout, log, withComponents } from '../dom/log.js';
import { isObject } from '../keyframes/values.js';
import { withoutStagger } from '../text/content.js';
import { HOST } from '../text/names.js';
import { needsBoxes } from '../text/needs-boxes.js';
import { splitText, type Split, type SplitOptions } from '../text/split-text.js';
import { isDynamicValue } from '../values/kinds.js';
import { COUNT, LAST } from './compile/names.js';
import type { SparkProps } from './markup.js';

export interface TextProps extends SparkProps, Pick<SplitOptions, 'mask' | 'nonce'> {
  by?: SplitOptions['by'];
  children?: ReactNode;
  style?: CSSProperties;
  dangerouslySetInnerHTML?: { __html: unknown };
}

/** Such a timeline needs no count of the pieces, each change of which restyles them all. */
function countsFromFirst(timeline: unknown): boolean {
  try {
    const { stagger = 0, ...rest } = timeline as Record<string, unknown>;
    return typeof stagger === 'number' && !Object.keys(rest).some((key) => key.startsWith('@media'));
  } catch {
    return false;
  }
}

/** Whether a timeline, or any block or keyframe in it, has a value from `spread`. */
function hasSpread(timeline: unknown): boolean {
  const holdsSpread = (written: unknown): boolean =>
    isDynamicValue(written)
      ? written.$$spark === 'spread'
      : isObject(written) && Object.values(written).some(holdsSpread);
  try {
    return holdsSpread(timeline);
  } catch {
    // A getter has thrown, or the timeline holds itself. The engine reports that.
    return false;
  }
}

function hostStyle({ timeline, style }: TextProps, count: number): CSSProperties | undefined {
  const last = countsFromFirst(timeline) ? undefined : { [LAST]: count - 1 };
  const total = hasSpread(timeline) ? { [COUNT]: count } : undefined;
  return last || total ? { ...style, ...last, ...total } : style;
}

/** The props of a text's host, once its children are split, and what they were split by. */
export function textMarkup(
  written: TextProps,
  { children, hostProps, count, isWhole }: Split,
): [SparkProps, by: string | undefined] {
  const style = hostStyle(written, count);
  const props = isWhole
    ? { ...written, timeline: withoutStagger(written.timeline) }
    : { ...written, ...hostProps, children, style };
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

/** The same as `textMarkup`, in a Server Component, which splits anew in each render. */
export function serverTextMarkup(tag: string, written: TextProps): ReturnType<typeof textMarkup> {
  const { by, mask, nonce, children, timeline, component: type = tag as ElementType } = written;
  const html = written.dangerouslySetInnerHTML?.__html;
  const split = splitText(children, { by, mask, moves: needsBoxes(timeline), nonce, type, html });
  reportProblems(split);
  return textMarkup(written, split);
}
