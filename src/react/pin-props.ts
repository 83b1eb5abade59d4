import type { HTMLAttributes } from 'react';
import { CENTER_TOP } from '../dom/pin-markup.js';
import { spellValue, stringOf } from '../keyframes/string-of.js';
import { isObject } from '../keyframes/values.js';
import type { SparkOptions } from '../timeline/options.js';

/** Other props, and the ref, go to the outer `div`. */
export interface SparkPinProps extends HTMLAttributes<HTMLDivElement> {
  /** How much scrolling the children hold still for: px, or a CSS length. Default `'100vh'`, or with `slide` their overflow. */
  length?: number | string;
  /** How far from the top of the viewport they hold: px, or a CSS length. `'center'` holds them in its middle. Default 0. */
  top?: number | 'center' | (string & {});
  /** Lays the children in a row at their own widths, and carries it sideways by its overflow while the pin holds. Switching between `true` and `false` keeps the children mounted. */
  slide?: boolean;
  /** A media query. While it does not match, the children are in plain flow, and the timelines that follow the pin are off. */
  media?: string;
  /** With `slide`: `smooth` lets the row trail the scroll, and `snap` glides to the start of each child. */
  spark?: Pick<SparkOptions, 'smooth' | 'snap'>;
}

/** What a pin asks of script, wherever it is. */
export interface PinNeeds {
  slides: boolean;
  centers: boolean;
}

export const needsOf = ({ slide, top }: SparkPinProps): PinNeeds => ({
  slides: !!slide,
  centers: top === 'center',
});

/** What can be asked of a browser's CSS parser. */
export interface Parser {
  accepts(property: 'height' | 'top', value: string): boolean;
  isQuery(media: string): boolean;
}

/** For a server or a test environment. A length is a number with a unit, or a function such as `calc()`. */
export const ROUGH_PARSER: Parser = {
  accepts: (_, value) => /^(-?(\d*\.)?\d+([a-z]+|%)|0|[a-z]+\(.+\))$/i.test(value),
  isQuery: (media) => !/^[^(]*[:<>]|^@|^\d/.test(media),
};

/** A server writes a `style` attribute as text, where these would end the declaration or swallow the next. */
const LEAVES_DECLARATION = /[;{}!"']|\/\*/;

const isWritable = (value: unknown): boolean =>
  typeof value !== 'bigint' && !LEAVES_DECLARATION.test(stringOf(value) ?? ';');

const usableTop = (top: SparkPinProps['top']): SparkPinProps['top'] =>
  top === 'center' ? `var(${CENTER_TOP},0px)` : isWritable(top) ? top : undefined;

/** The props as the markup takes them. Those that must not reach it are left out, and so get their defaults. */
export function usablePinProps(props: SparkPinProps): SparkPinProps {
  const { length, top, slide, media } = props;
  return {
    ...props,
    length: isWritable(length) ? length : undefined,
    top: usableTop(top),
    slide: typeof slide === 'symbol' ? undefined : slide,
    media: typeof media === 'string' ? media : undefined,
    spark: undefined,
  };
}

/** The values of `smooth` and `snap` are left to the engine, which checks them as it does on any element. */
function sparkMistakes(spark: unknown, slide: unknown): string[] {
  if (!spark) return [];
  if (!isObject(spark)) return [`"spark": cannot be "${spellValue(spark)}". Use { smooth, snap }.`];
  return Object.keys(spark).flatMap((name) => {
    if (name !== 'smooth' && name !== 'snap') return `"spark.${name}": a pin takes only smooth and snap.`;
    return spark[name] && slide === undefined ? `"spark.${name}": does nothing alone. Set slide too.` : [];
  });
}

/** A message for each prop that cannot be used. */
export function pinMistakes({ length, top, slide, media, spark }: SparkPinProps, parser: Parser): string[] {
  const isLength = (property: 'height' | 'top', value: number | string): boolean =>
    isWritable(value) && parser.accepts(property, isNaN(+value) || value === '' ? `${value}` : `${+value}px`);
  const mistake = (name: string, value: unknown, remedy: string): string =>
    `"${name}": cannot be "${spellValue(value)}". Use ${remedy}.`;
  const lengths = 'px, 0 or more, or a CSS length such as "200vh"';
  return [
    // A percentage is valid CSS, but here it is of nothing.
    length !== undefined &&
      (!isLength('height', length) || /^-|%/.test(`${length}`)) &&
      mistake('length', length, lengths),
    top !== undefined &&
      top !== 'center' &&
      !isLength('top', top) &&
      mistake('top', top, `${lengths}, or "center"`),
    !!slide && slide !== true && mistake('slide', slide, 'true or false, and "length" for the pace'),
    !!media &&
      (typeof media !== 'string' || !parser.isQuery(media)) &&
      mistake('media', media, 'a media query such as "(min-width: 768px)"'),
    ...sparkMistakes(spark, slide),
  ].filter((message) => message !== false);
}
