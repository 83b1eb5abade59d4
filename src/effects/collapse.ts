import { reportProblem, type EffectValues } from './effect.js';

type Measured<Value> = Value | ((element: Element) => number | string);

type MeasuredValues = Omit<EffectValues, 'marginBottom'> & {
  marginBottom?: Measured<EffectValues['marginBottom']>;
};

/** An effect that reads from its targets. It suits `animate`, and not a scroll timeline. */
export type MeasuredEffect = {
  [key: `${number}%`]: MeasuredValues;
  '0%': MeasuredValues;
  '100%': MeasuredValues;
};

const ownMargins = /* @__PURE__ */ new WeakMap<Element, string>();

/** A slide leaves its margin inline, which the next slide must not take for the element's own. */
function ownMargin(element: Element): string {
  const earlier = (element as HTMLElement).style.marginBottom ? ownMargins.get(element) : undefined;
  const margin = earlier ?? (getComputedStyle(element).marginBottom || '0px');
  ownMargins.set(element, margin);
  return margin;
}

/** Unlike the bounding rectangle, `offsetHeight` ignores transforms. */
const closedMargin = (element: Element): number => -(element as HTMLElement).offsetHeight;

/** The values with which an element takes up all of its room in the flow, and those with which it takes up none. */
export function openAndClosed(collapse: number | boolean = false): [MeasuredValues, MeasuredValues] {
  if (collapse === false) return [{}, {}];
  if (collapse === true) return [{ marginBottom: ownMargin }, { marginBottom: closedMargin }];
  if (Number.isFinite(collapse) && collapse >= 0) return [{ marginBottom: 0 }, { marginBottom: -collapse }];
  reportProblem(`invalid collapse "${String(collapse)}". Use true, or the element's height in px.`);
  return [{}, {}];
}
