/** How many points of a blend the browser is asked for. Neighbours have one shape, so script can join them. */
export const POINTS = 16;

const computed = (element: Element, css: string): string => getComputedStyle(element).getPropertyValue(css);

/** `animate` takes names in camel case, but for custom properties. */
const keyframeName = (css: string): string =>
  css.startsWith('--') ? css : css.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** `getComputedStyle` would give a matrix. Firefox lacks the first way, and the others refuse the second. */
function readTransform(standIn: HTMLElement, animation: Animation): string {
  if (standIn.computedStyleMap) return `${standIn.computedStyleMap().get('transform')}`;
  animation.commitStyles();
  return standIn.style.transform;
}

/**
 * Reads points of the browser's blend off a stand-in, which is gone again before anything is laid out.
 * Animating the element itself could start its transitions, or those of its children.
 */
export function readPoints(
  element: Element,
  css: string,
  from: string,
  to: string,
  isRelative: boolean,
): string[] {
  const points: string[] = [];
  const standIn = element.ownerDocument.createElement('div');
  const { style } = standIn;
  // Without a box it needs no layout, and its values keep their percentages. Lines need a style to have a width.
  style.cssText = 'all:initial;display:contents;border:solid;outline:solid';
  if (isRelative) {
    for (const name of ['color', 'font-size', ...((from + to).match(/--[\w-]+/g) ?? [])]) {
      style.setProperty(name, computed(element, name));
    }
  }
  element.ownerDocument.documentElement.append(standIn);
  try {
    const animation = standIn.animate({ [keyframeName(css)]: [from, to] }, POINTS);
    while (points.length < POINTS) {
      animation.currentTime = points.length + 0.5;
      points.push(css === 'transform' ? readTransform(standIn, animation) : computed(standIn, css));
    }
  } catch {
    // The page is hidden, or `animate` takes the name for something else, as with `offset`. The pair switches.
  }
  standIn.remove();
  return points;
}
