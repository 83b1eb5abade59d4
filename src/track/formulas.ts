import type { Measurement, Rect } from './rect.js';

/** Turns a measurement into one argument of the child function. */
export type TrackingFormula<Result = unknown> = (rect: Rect, element: Element) => Result;

export type Formulas = readonly TrackingFormula[];

/** Stands for a missing `formulas` prop. It fits any list, because TypeScript tries it first on inline formulas. */
export type DefaultFormulas = Formulas & { readonly omitted?: never };

/** The result of each formula, in order. */
export type Results<List extends Formulas> = 'omitted' extends keyof List
  ? [rect: Rect, ...none: never[]]
  : { -readonly [Index in keyof List]: List[Index] extends TrackingFormula<infer Result> ? Result : never };

export interface FormulaProps<List extends Formulas> {
  /** Each gets the rectangle and the element. Default: one formula, which gives the rectangle. */
  formulas?: List;
}

/** The child function's arguments. Throws, naming the component, if its props cannot work. */
export function applyFormulas(
  name: string,
  { formulas, children }: { formulas?: Formulas; children?: unknown },
  { rect, element }: Measurement,
): unknown[] {
  const refuse = (problem: string): never => {
    throw new TypeError(`spark-scroll: <${name}> ${problem}`);
  };
  if (typeof children !== 'function') refuse('needs a function as its only child.');
  if (formulas == null) return [rect];
  if (!Array.isArray(formulas)) refuse('needs an array of functions as its formulas prop.');
  return formulas.map((formula, index) =>
    typeof formula === 'function'
      ? formula(rect, element)
      : refuse(`needs a function as formulas[${index}], but got ${typeof formula}.`),
  );
}
