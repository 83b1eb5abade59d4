import { FACTORS } from '../../keyframes/align.js';
import { startsWithAny } from '../../keyframes/names.js';
import { clamp, unique } from '../../keyframes/values.js';
import type { Sample } from '../seam.js';

export interface Point {
  position: number;
  value: number;
}

/** A value that is one number, in one unit, all the way. */
export interface Curve {
  kind: 'curve';
  points: Point[];
  low: number;
  high: number;
  unit: string;
}

/** How a property is shown. What has neither one number nor one colour has only the labels at its keys. */
export type Plot = Curve | { kind: 'colors'; colors: Sample[] } | { kind: 'labels' };

const COLOR = /(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)|#[\da-f]{3,8}\b/gi;
/** A number with its unit. A name is matched first and whole, so that the digit in `matrix3d` is none. */
const TOKEN = /([a-z_][\w-]*)|([-+]?(?:\d*\.)?\d+(?:e[-+]?\d+)?)([a-z%]*)/gi;

interface Parts {
  colors: string[];
  numbers: number[];
  units: string[];
  /** The text without its numbers and colours. */
  shape: string;
}

function partsOf(text: string): Parts {
  const numbers: number[] = [];
  const units: string[] = [];
  const shape = text
    .replace(COLOR, '§')
    .replace(TOKEN, (found, name?: string, digits?: string, unit = '') => {
      if (name) return found;
      numbers.push(Number(digits));
      units.push(unit);
      return '#';
    });
  return { colors: text.match(COLOR) ?? [], numbers, units, shape };
}

/** The places in the lists at which they are not all the same. */
const varying = <Item>(lists: Item[][]): number[] =>
  lists[0]!.flatMap((first, index) => (lists.some((list) => list[index] !== first) ? index : []));

/** A filter or transform function of one number. */
const CALL =
  /\b(blur|brightness|contrast|grayscale|hue-rotate|invert|opacity|saturate|sepia|(?:translate|scale|rotate|skew)[XYZ]?)\([^(),]*\)/g;

/** Among filters or transforms, `none` stands for the same functions doing nothing, as `blur(0)` does. */
function spellOutNone(texts: string[]): string[] {
  const other = texts.find((text) => text !== 'none');
  if (!other || other.replace(CALL, '').trim()) return texts;
  const neutral = other.replace(
    CALL,
    (_, name: string) => `${name}(${startsWithAny(name, FACTORS) ? 1 : 0})`,
  );
  return texts.map((text) => (text === 'none' ? neutral : text));
}

export function plotOf(samples: Sample[]): Plot {
  const parts = spellOutNone(samples.map(({ text }) => text)).map(partsOf);
  if (unique(parts.map(({ shape }) => shape)).length !== 1) return { kind: 'labels' };
  const numbers = varying(parts.map((each) => each.numbers));
  const colors = varying(parts.map((each) => each.colors));
  const first = parts[0]!;

  if (!numbers.length && (colors.length === 1 || first.shape === '§'))
    return {
      kind: 'colors',
      colors: samples.map(({ position }, index) => ({
        position,
        text: parts[index]!.colors[colors[0] ?? 0]!,
      })),
    };
  const place = numbers[0] ?? 0;
  // Zero needs no unit.
  const units = unique(parts.flatMap((each) => (each.numbers[place] ? each.units[place]! : [])));
  if (colors.length || units.length > 1 || (numbers.length || first.numbers.length) !== 1)
    return { kind: 'labels' };
  const values = parts.map((each) => each.numbers[place]!);
  return {
    kind: 'curve',
    points: samples.map(({ position }, index) => ({ position, value: values[index]! })),
    low: Math.min(...values),
    high: Math.max(...values),
    unit: units[0] ?? first.units[place]!,
  };
}

/** A value's height in its row, from 0 to 1. */
export const levelOf = ({ low, high }: Curve, value: number): number =>
  high > low ? (value - low) / (high - low) : 0.5;

/** The value of the first sample at or after a position. */
export const valueAt = ({ points }: Curve, position: number): number =>
  (points.find((point) => point.position >= position) ?? points.at(-1)!).value;

/** How far down its row a level is drawn, as a share. */
export const depthOf = (level: number): number => 0.82 - 0.64 * clamp(level, 0, 1);

/** An SVG path through a box of 1 by 1. `xOf` places a scroll position in it. Beyond its keys a value holds. */
export function pathOf(curve: Curve, xOf: (position: number) => number): string {
  const point = (x: number, value: number): string =>
    `${x.toFixed(5)},${depthOf(levelOf(curve, value)).toFixed(4)}`;
  const [first, last] = [curve.points[0]!, curve.points.at(-1)!];
  return `M${[
    point(Math.min(xOf(first.position), 0), first.value),
    ...curve.points.map(({ position, value }) => point(xOf(position), value)),
    point(Math.max(xOf(last.position), 1), last.value),
  ].join('L')}`;
}

const short = (value: number): number => +value.toPrecision(3);

/** What the foot and the top of a curve stand for. */
export const rangeOf = ({ low, high, unit }: Curve): string =>
  (short(low) === short(high) ? short(low) : `${+short(low).toFixed(3)} to ${+short(high).toFixed(3)}`) +
  unit;
