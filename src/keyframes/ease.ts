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
  type Jump,
} from './curves.js';
import type { EaseFunction } from './ease-names.js';
import { linearStops } from './linear-stops.js';
import { isUsable } from './values.js';

/** Penner's `easeInOutBack` overshoots 1.525 times as much as his other two. */
const PENNER_SWING = 2.5949095;

/** The names that the grammar in `parseFamily` does not cover, or that mean another curve there. */
const irregularCurves = (): Record<string, EaseFunction> => ({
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
  stepstart: steps(1, 'start'),
  stepend: steps(1, 'end'),
});

/** The curves `t ** 1` to `t ** 5`. GSAP calls them `power0` to `power4`. */
const POWERS = ['linear', 'quad', 'cubic', 'quart', 'quint'];

const JUMPS: Jump[] = ['start', 'end', 'both', 'none'];

const named = (curves: Record<string, EaseFunction>, name: string): EaseFunction | undefined =>
  Object.hasOwn(curves, name) ? curves[name] : undefined;

function parseBezier(numbers: number[]): EaseFunction | undefined {
  if (numbers.length !== 4) return;
  const [x1, y1, x2, y2] = numbers as Parameters<typeof cubicBezier>;
  if ([x1, x2].every((time) => time >= 0 && time <= 1)) return cubicBezier(x1, y1, x2, y2);
}

function parseSteps(count: number = 0, position: string = 'end'): EaseFunction | undefined {
  const jump = JUMPS.find((name) => position === name || position === `jump-${name}`);
  // One step with no jump gives no number, and is refused for that.
  if (jump && count > 0 && Number.isInteger(count)) return steps(count, jump);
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
  const numbers = args.map((arg) => (arg ? Number(arg) : NaN));
  if (name === 'cubicbezier') return parseBezier(numbers);
  if (name === 'steps') return parseSteps(numbers[0], args[1]);
  if (name === 'linear' && args.length) return linearStops(args);
  // No other curve takes arguments, and ignoring them would hide a mistake.
  if (argumentText) return /back|elastic/.test(name) ? parseFamily(name, numbers) : undefined;
  return named(irregularCurves(), name) ?? parseFamily(name, numbers);
}

const known = new Map<string, EaseFunction>();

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
