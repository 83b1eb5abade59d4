import {
  back,
  bothEnds,
  bounceOut,
  bouncePast,
  circ,
  cubicBezier,
  elastic,
  expo,
  gsapExpo,
  linear,
  mirror,
  power,
  shiftyElastic,
  sine,
  steps,
} from './curves.js';
import type { EaseFunction } from './ease-names.js';
import { linearStops } from './linear-stops.js';
import { clamp, isUsable } from './values.js';

/** Penner's `easeInOutBack` overshoots 1.525 times as much as his other two. */
const PENNER_SWING = 2.5949095;

/** The names that the grammar in `parseFamily` does not cover, or that mean another curve there. */
const irregular = (): Record<string, EaseFunction> => ({
  none: linear,
  elastic: shiftyElastic,
  bouncepast: bouncePast,
  swingfrom: back(),
  swingto: mirror(back()),
  swingfromto: bothEnds(back(PENNER_SWING)),
  easefrom: power(4),
  easeto: power(0.25),
  easefromto: bothEnds(power(4)),
  ease: cubicBezier(0.25, 0.1, 0.25, 1),
  easein: cubicBezier(0.42, 0, 1, 1),
  easeout: cubicBezier(0, 0, 0.58, 1),
  easeinout: cubicBezier(0.42, 0, 0.58, 1),
  stepstart: steps(1, 1, 0),
  stepend: steps(1, 0, 1),
});

/** The curves `t ** 1` to `t ** 5`. GSAP calls them `power0` to `power4`. */
const POWERS = ['linear', 'quad', 'cubic', 'quart', 'quint'];

const named = (curves: Record<string, EaseFunction>, name: string): EaseFunction | undefined =>
  Object.hasOwn(curves, name) ? curves[name] : undefined;

function parseBezier(numbers: number[]): EaseFunction | undefined {
  // Every second number is a time.
  if (numbers.length === 4 && numbers.every((number, index) => index % 2 || clamp(number, 0, 1) === number)) {
    return cubicBezier(...(numbers as Parameters<typeof cubicBezier>));
  }
}

function parseSteps(count: number = 0, position: string = 'end'): EaseFunction | undefined {
  const jump = position.replace('jump-', '');
  const atStart = jump === 'start' || jump === 'both';
  const atEnd = jump === 'end' || jump === 'both';
  // One step with no jump gives no number, and is refused for that.
  if ((atStart || atEnd || jump === 'none') && count > 0 && count % 1 === 0)
    return steps(count, +atStart, +atEnd);
}

/** Penner puts the direction first (`easeOutQuad`); Ext and GSAP put it last (`backOut`, `power2.out`). */
function parseFamily(name: string, [first, second]: number[]): EaseFunction | undefined {
  const [, leading, family = '', trailing] =
    /^(?:ease(inout|in|out))?(\w+?)(?:\.?(?:ease)?(inout|in|out))?$/.exec(name) ?? [];
  const direction = leading ?? trailing;
  const both = direction === 'inout';
  const exponent = POWERS.findIndex((other, index) => family === other || family === 'power' + index) + 1;
  const curve = exponent
    ? power(exponent)
    : named(
        {
          sine,
          circ,
          expo: leading ? expo : gsapExpo,
          back: back(leading && both ? PENNER_SWING : first),
          elastic: elastic(first ?? 1, second ?? (both ? 0.45 : 0.3)),
          bounce: mirror(bounceOut),
        },
        family,
      );
  return curve && (both ? bothEnds(curve) : direction === 'in' ? curve : mirror(curve));
}

function fromName(text: string): EaseFunction | undefined {
  const [, spelling = '', argumentText] = /^([^(]*)(?:\((.*)\))?$/s.exec(text.trim()) ?? [];
  const name = spelling.replace(/[\s-]/g, '');
  const args = argumentText?.split(',').map((arg) => arg.trim()) ?? [];
  const numbers = args.map((arg) => +(arg || NaN));
  if (name === 'cubicbezier') return parseBezier(numbers);
  if (name === 'steps') return parseSteps(numbers[0], args[1]);
  if (name === 'linear' && args.length) return linearStops(args);
  // No other curve takes arguments, and ignoring them would hide a mistake.
  if (argumentText) return /back|elastic/.test(name) ? parseFamily(name, numbers) : undefined;
  return named(irregular(), name) ?? parseFamily(name, numbers);
}

const known = /* @__PURE__ */ new Map<string, EaseFunction>();

/** The curve for an ease name or function, or undefined when there is none. */
export function parseEase(ease: unknown): EaseFunction | undefined {
  if (ease === 'linear') return linear;
  if (typeof ease === 'function') return ease as EaseFunction;
  // The limit leaves room for a generated `linear()` with a thousand stops.
  if (typeof ease !== 'string' || ease.length > 20_000) return;
  const curve = known.get(ease) ?? fromName(ease.toLowerCase());
  if (!curve || !isUsable(curve(0.5))) return;
  // Names made at run time, such as a cubic-bezier() under a slider, must not pile up.
  if (known.size > 200) known.clear();
  known.set(ease, curve);
  return curve;
}
