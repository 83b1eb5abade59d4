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
import { isUsable } from './values.js';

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

function fromCall(name: string, args: string[]): EaseFunction | false {
  const [a = NaN, b = NaN, c = NaN, d = NaN] = args.map((arg) => +(arg || NaN));
  if (name === 'cubicbezier') {
    return args.length === 4 && a * (1 - a) >= 0 && c * (1 - c) >= 0 && cubicBezier(a, b, c, d);
  }
  const jump = /^(?:jump-)?(start|end|both|none)$/.exec(args[1] ?? 'end')?.[1];
  return (
    !!jump &&
    a % 1 === 0 &&
    a > +(jump === 'none') &&
    steps(a, +/start|both/.test(jump), +/end|both/.test(jump))
  );
}

function fromName(text: string): EaseFunction | false | undefined {
  const [, spelling = '', argumentText] = /^([^(]*)(?:\((.*)\))?$/s.exec(text.trim()) ?? [];
  const name = spelling.replace(/[\s-]/g, '');
  const args = argumentText?.split(',').map((arg) => arg.trim()) ?? [];
  if (name === 'cubicbezier' || name === 'steps') return fromCall(name, args);
  if (name === 'linear' && args.length) return linearStops(args);
  // No other curve takes arguments, and ignoring them would hide a mistake.
  if (argumentText && !/back|elastic/.test(name)) return;
  if (Object.hasOwn(SYNONYMS, name)) return fromName(SYNONYMS[name]!);
  if (name === 'elastic' && !argumentText) return shiftyElastic;
  if (name === 'bouncepast') return bouncePast;
  if (name === 'easeto') return power(0.25);

  // Penner puts the direction first (easeOutQuad); Ext and GSAP put it last (backOut, power2.out).
  const [, leading, family = '', trailing] =
    /^(?:ease(inout|in|out))?(\w+?)(?:\.?(?:ease)?(inout|in|out))?$/.exec(name) ?? [];
  const direction = leading ?? trailing ?? 'out';
  const both = direction === 'inout';
  const [first, second] = args.map(Number);
  const exponent =
    ['linear', 'quad', 'cubic', 'quart', 'quint'].indexOf(family) + 1 ||
    (/^power[0-4]$/.test(family) && +family[5]! + 1);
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

/** Room for a generated `linear()` with a thousand stops. */
const MAX_LENGTH = 20_000;

const known = /* @__PURE__ */ new Map<string, EaseFunction>();

/** The curve for an ease name or function, or undefined when there is none. */
export function parseEase(ease: unknown): EaseFunction | undefined {
  if (ease === 'linear') return linear;
  if (typeof ease === 'function') return ease as EaseFunction;
  if (typeof ease !== 'string' || ease.length > MAX_LENGTH) return;
  const curve = known.get(ease) ?? fromName(ease.toLowerCase());
  if (!curve || !isUsable(curve(0.5))) return;
  // Names made at run time, such as a cubic-bezier() under a slider, must not pile up.
  if (known.size > 200) known.clear();
  known.set(ease, curve);
  return curve;
}
