import { isObject } from '../keyframes/values.js';

const ORIGINS = ['start', 'center', 'end', 'random'] as const;

export type StaggerOrigin = (typeof ORIGINS)[number];

/** Milliseconds, or how far each has come when the next one starts. */
type StaggerStep = number | `${number}%`;

/** Starts the matches of a selector, or the pieces of a text, one after another. */
export type StaggerOption = StaggerStep | { each: StaggerStep; from?: StaggerOrigin };

/** A `stagger`, checked. One of `wait` and `share` is 0. */
export interface Stagger {
  /** In ms. */
  wait: number;
  /** Of one match's way, from 0 up. */
  share: number;
  from: StaggerOrigin;
}

const spell = (value: unknown): string =>
  typeof value === 'string' ? value : isObject(value) ? 'an object' : String(value);

/** Undefined when there is no stagger, or one that it has complained of. */
export function readStagger(
  written: unknown,
  isTimed: boolean,
  complain: (problem: string) => void,
): Stagger | undefined {
  if (!written && !Number.isNaN(written)) return;
  const {
    each,
    from = 'start',
    ...rest
  } = isObject(written) ? written : ({ each: written } as Record<string, unknown>);
  const [unknown] = Object.keys(rest);
  const wait = typeof each === 'number' && each >= 0 && each < Infinity ? each : undefined;
  const share =
    typeof each === 'string' && /^\d{0,9}\.?\d+%$/.test(each) ? parseFloat(each) / 100 : undefined;

  if (unknown) complain(`has no member "${unknown}". Use each and from.`);
  else if (wait === undefined && share === undefined)
    complain(`cannot be "${spell(each)}". Use milliseconds, or a share such as "30%".`);
  else if (!ORIGINS.includes(from as StaggerOrigin))
    complain(`cannot start from "${spell(from)}". Use ${ORIGINS.join(', ')}.`);
  else if (wait && !isTimed)
    complain('in milliseconds needs spark.duration. To stagger by scrolling, use a share such as "30%".');
  else if (wait || share) return { wait: wait ?? 0, share: share ?? 0, from: from as StaggerOrigin };
}

/** Scatters whole numbers, the same in every load. */
function scatter(index: number): number {
  const mixed = Math.imul(index + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0;
}

/** For each of `count` in a row, when its turn is: 0 for those that start first, 1 for the next, and so on. */
export function turnsOf(count: number, from: StaggerOrigin): number[] {
  const indices = Array.from({ length: count }, (_, index) => index);
  if (from === 'start') return indices;
  if (from === 'end') return indices.reverse();
  if (from === 'center') return indices.map((index) => Math.floor(Math.abs(index - (count - 1) / 2)));
  return indices.sort((a, b) => scatter(a) - scatter(b));
}

/** The part of the whole stretch that one turn has, as shares of it: the first starts at 0, and the last ends at 1. */
export function slotOf(turn: number, turns: number, share: number): { start: number; size: number } {
  const size = 1 / (1 + (turns - 1) * share);
  return { start: turn * share * size, size };
}
