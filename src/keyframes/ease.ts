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

/** Other spellings of curves that the grammar in `fromName` already covers. */
const SYNONYMS: Record<string, string> = {
  none: 'linear',
  bounce: 'bounceout',
  swingfrom: 'backin',
  swingto: 'backout',
  swingfromto: 'easeinoutback',
  easefrom: 'quartin',
  easefromto: 'quartinout',
  ease: 'cubicbezier(.25,.1,.25,1)',
  easein: 'cubicbezier(.42,0,1,1)',
  easeout: 'cubicbezier(0,0,.58,1)',
  easeinout: 'cubicbezier(.42,0,.58,1)',
  stepstart: 'steps(1,start)',
  stepend: 'steps(1)',
};

/** The curves `t ** 1` to `t ** 5`. GSAP calls them `power0` to `power4`. */
const POWERS = ['linear', 'quad', 'cubic', 'quart', 'quint'];

function parseBezier(
  x1: number = NaN,
  y1: number = NaN,
  x2: number = NaN,
  y2: number = NaN,
  extra?: number,
): EaseFunction | undefined {
  if (extra === undefined && clamp(x1, 0, 1) === x1 && clamp(x2, 0, 1) === x2)
    return cubicBezier(x1, y1, x2, y2);
}

function parseSteps(count: number = 0, position: string = 'end'): EaseFunction | undefined {
  const jump = position.replace('jump-', '');
  const atStart = jump === 'start' || jump === 'both';
  const atEnd = jump === 'end' || jump === 'both';
  const isValid = atStart || atEnd ? count > 0 : jump === 'none' && count > 1;
  if (isValid && count % 1 === 0) return steps(count, +atStart, +atEnd);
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
    : new Map([
        ['sine', sine],
        ['circ', circ],
        ['expo', leading ? expo : gsapExpo],
        ['back', back(leading && both ? 1.70158 * 1.525 : first)],
        ['elastic', elastic(first ?? 1, second ?? (both ? 0.45 : 0.3))],
        ['bounce', mirror(bounceOut)],
      ]).get(family);
  return curve && (both ? bothEnds(curve) : direction === 'in' ? curve : mirror(curve));
}

function fromName(text: string): EaseFunction | undefined {
  const [, spelling = '', argumentText] = /^([^(]*)(?:\((.*)\))?$/s.exec(text.trim()) ?? [];
  const name = spelling.replace(/[\s-]/g, '');
  const args = argumentText?.split(',').map((arg) => arg.trim()) ?? [];
  const numbers = args.map((arg) => +(arg || NaN));
  if (name === 'cubicbezier') return parseBezier(...numbers);
  if (name === 'steps') return parseSteps(numbers[0], args[1]);
  if (name === 'linear' && args.length) return linearStops(args);
  // No other curve takes arguments, and ignoring them would hide a mistake.
  if (argumentText && !/back|elastic/.test(name)) return;
  if (Object.hasOwn(SYNONYMS, name)) return fromName(SYNONYMS[name]!);
  if (name === 'elastic' && !argumentText) return shiftyElastic;
  if (name === 'bouncepast') return bouncePast;
  if (name === 'easeto') return power(0.25);
  return parseFamily(name, numbers);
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
