import { hasWord, startsWithAny } from './names.js';

/** How a keyframe's property maps onto an element. */
export interface Property {
  /** The same for all spellings of one property: `x` and `translateX`, `marginTop` and `margin-top`. */
  id: string;
  /** The CSS property written, in kebab case. For an attribute, its name. */
  css: string;
  isAttribute: boolean;
  /** The transform function that a shorthand stands for; otherwise empty. */
  call: string;
  /** Where it goes in the transform list. `transform` itself comes after every shorthand. */
  order: number;
  /** The unit of a bare number. */
  unit: string;
  /** Whether it rejects a fraction. */
  isWhole: boolean;
}

/** The prefix under which the members of a keyframe's `attr` become properties of their own. */
export const ATTR = 'attr.';

/** In the order they are applied, which is GSAP's. */
export const TRANSFORMS: readonly string[] = [
  'perspective',
  'translateX',
  'translateY',
  'translateZ',
  'rotate',
  'rotateY',
  'rotateX',
  'skewX',
  'skewY',
  'scale',
  'scaleX',
  'scaleY',
];

const ALIASES: Record<string, string> = {
  x: 'translateX',
  y: 'translateY',
  z: 'translateZ',
  rotation: 'rotate',
  rotateZ: 'rotate',
};

// The lists below hold words of CSS names, so that one entry covers a family such as `min-width` and `max-width`.

/** The properties that reject a fraction: `z-index`, `order`, `column-count` and `line-clamp`. */
const WHOLE = ['index', 'order', 'count', 'clamp'];

/** The other properties for which React's `style` leaves a bare number without `px`. */
const UNITLESS = [
  'opacity',
  'ratio',
  'image',
  'columns',
  'flex',
  'grid',
  'weight',
  'line',
  'orphans',
  'tab',
  'widows',
  'zoom',
  'stroke',
];

/** Those among them that take a length after all. */
const LENGTHS = ['basis', 'gap', 'template', 'auto', 'text'];

/** The properties that reject a negative length. Inside `calc()` the browser clamps it instead. */
const NEVER_NEGATIVE = [
  'width',
  'height',
  'padding',
  'radius',
  'size',
  'gap',
  'filter',
  'shadow',
  'clip',
  'basis',
  'dasharray',
];

export const isNeverNegative = (css: string): boolean => hasWord(css, NEVER_NEGATIVE);

function describe(name: string): Property {
  const isAttribute = name.startsWith(ATTR);
  const isCustom = name.startsWith('--');
  const order = TRANSFORMS.indexOf(ALIASES[name] ?? name);
  const call = TRANSFORMS[order] ?? '';
  const written = isCustom ? name : name.replace(/[A-Z]|^webkit/g, (start) => '-' + start.toLowerCase());
  const css = isAttribute ? name.slice(ATTR.length) : call ? 'transform' : written;
  const isWhole = !isCustom && hasWord(css, WHOLE);
  const isUnitless =
    isAttribute ||
    isCustom ||
    isWhole ||
    call.startsWith('scale') ||
    (hasWord(css, UNITLESS) && !hasWord(css, LENGTHS));
  return {
    id: isAttribute ? name : call || css,
    css,
    isAttribute,
    call,
    order: call ? order : TRANSFORMS.length,
    unit: isUnitless ? '' : startsWithAny(call, ['rotate', 'skew']) ? 'deg' : 'px',
    isWhole,
  };
}

/** Whether it is written as a part of the CSS transform list. The SVG attribute of that name is not. */
export const isTransformPart = ({ css, isAttribute }: Property): boolean =>
  css === 'transform' && !isAttribute;

const known = new Map<string, Property>();

export function property(name: string): Property {
  let described = known.get(name);
  if (!described) {
    // A server lives long, and names that are made from data must not pile up in it.
    if (known.size >= 1000) known.clear();
    described = describe(name);
    known.set(name, described);
  }
  return described;
}
