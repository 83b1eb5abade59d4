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
export const TRANSFORMS: readonly string[] =
  /* @__PURE__ */ 'perspective translateX translateY translateZ rotate rotateY rotateX skewX skewY scale scaleX scaleY'.split(
    ' ',
  );

/** The properties for which React's `style` leaves a bare number without `px`. */
const UNITLESS =
  /^--|opacity|count|ratio$|-image-|^columns|flex(?!-basis)|^grid-(area|row|column)(?!-gap)|weight|line-(clamp|height)|^order|orphans|tab-size|widows|z-index|zoom|^stroke/;

function describe(name: string): Property {
  const isAttribute = name.startsWith(ATTR);
  const spelt = name
    .replace(/^[xyz]$/, (axis) => 'translate' + axis.toUpperCase())
    .replace(/^rotat(ion|eZ)$/, 'rotate');
  const order = TRANSFORMS.indexOf(spelt);
  const call = order < 0 ? '' : spelt;
  const css = isAttribute
    ? name.slice(ATTR.length)
    : call
      ? 'transform'
      : name.startsWith('--')
        ? name
        : name.replace(/[A-Z]|^webkit/g, (start) => '-' + start.toLowerCase());
  const unit =
    isAttribute || /^scale/.test(call) || UNITLESS.test(css) ? '' : /^(rot|skew)/.test(call) ? 'deg' : 'px';
  const isWhole = /^(z-index|order|column-count)$|line-clamp/.test(css);
  return {
    id: isAttribute ? name : call || css,
    css,
    isAttribute,
    call,
    order: call ? order : 99,
    unit,
    isWhole,
  };
}

/** Whether it is written as a part of the CSS transform list. The SVG attribute of that name is not. */
export const isTransformPart = ({ css, isAttribute }: Property): boolean =>
  css === 'transform' && !isAttribute;

const known = /* @__PURE__ */ new Map<string, Property>();

export const property = (name: string): Property =>
  known.get(name) ?? known.set(name, describe(name)).get(name)!;
