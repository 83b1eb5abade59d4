import type { KeyframeEases, KeyframeValues } from '../keyframes/animator.js';
import { eachValue } from '../keyframes/each-value.js';
import { isObject, numeric, type Value } from '../keyframes/values.js';
import type { AnimateOptions } from './animate-types.js';
import { amount, attempt, curve, type Report } from './report.js';
import type { Surface } from './surface.js';
import { addValue, type Track } from './tracks.js';

/** A keyframe, after its percentage. */
export type Frame = [percent: number, values: KeyframeValues];

/** One target's share of an animation. */
export interface Part {
  surface: Surface;
  tracks: Track[];
  /** When it starts and ends by the options alone. */
  delay: number;
  end: number;
}

/** `from`, `keyframes` and `to` as one list, in order. */
export const framesOf = ({ from, to, keyframes }: AnimateOptions<never>, report: Report): Frame[] =>
  [['from', from] as const, ...Object.entries(keyframes ?? {}), ['to', to] as const]
    .flatMap(([key, values]): Frame[] => {
      const percent = key === 'from' ? 0 : key === 'to' ? 100 : +key.replace(/%\s*$/, '');
      if (key === 'ease' || values === undefined) return [];
      return percent >= 0 && percent <= 100 ? [[percent, values || {}]] : (report('key', key) ?? []);
    })
    .sort((a, b) => a[0] - b[0]);

/** Builds each target's tracks. Nothing is read from a target yet. */
export const plan = (
  surfaces: Surface[],
  frames: Frame[],
  options: AnimateOptions<never>,
  report: Report,
): Part[] =>
  surfaces.map((surface, index) => {
    const tracks: Track[] = [];
    const call = (value: unknown): unknown =>
      typeof value === 'function'
        ? attempt(options, () => value(surface.target, index, surfaces.length))
        : value;
    const time = (name: string, from: object): number | undefined =>
      amount(report, name, call((from as KeyframeValues)[name]));
    const delay = time('delay', options) ?? 0;
    const duration = time('duration', options) ?? 400;
    let previous = 0;

    for (const [percent, { ease, ...values }] of frames) {
      eachValue(values, isObject(ease) ? (ease as KeyframeEases) : {}, (name, written, mapped) => {
        if (written === undefined) return;
        const given = call(written);
        const own: KeyframeValues = Array.isArray(given)
          ? { value: given[0], ease: given[1] }
          : isObject(given) && 'value' in given
            ? given
            : { value: given };
        const track = addValue(
          surface,
          tracks,
          report,
          name,
          numeric(call(own.value)) as Value,
          percent / 100,
          previous,
          curve(report, own.ease) ??
            curve(report, isObject(ease) ? mapped : ease) ??
            curve(report, options.keyframes?.ease) ??
            curve(report, options.ease),
        );
        if (track) {
          const isNew = track.end === Infinity;
          track.delay = time('delay', own) ?? (isNew ? delay : track.delay);
          track.duration = time('duration', own) ?? (isNew ? duration : track.duration);
          track.end = track.delay + track.duration;
        }
      });
      previous = percent / 100;
    }
    return { surface, tracks, delay, end: delay + duration };
  });
