// Checked by `tsc`, never run: timelines that a program puts together, or reads from.
import { createSpark, SparkScroll } from 'spark-scroll-react';
import type { Key, Keyframe, SparkOptions, Timeline } from 'spark-scroll-react';
import { slideIn, slideOut, type Anchor, type Effect } from 'spark-scroll-react/effects';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { expectTypeOf } from 'vitest';

declare const n: number;
declare const id: string;
declare const axis: 'x' | 'y';
declare const anchors: Anchor[];
declare const base: Timeline;
declare const custom: Timeline<'third', 'link', { xPercent: number }>;

expectTypeOf(anchors.map(slideIn)).toEqualTypeOf<Effect[]>();
expectTypeOf(anchors.map(slideOut)).toEqualTypeOf<Effect[]>();
// @ts-expect-error the second argument holds options
slideIn('t', 100);
// @ts-expect-error only `animate` can measure
export const measured: Timeline = slideIn('t', { collapse: true });

if (base.topBottom && custom.third) {
  expectTypeOf(base.topBottom.opacity).toEqualTypeOf<Keyframe['opacity']>();
  expectTypeOf(base.topBottom.onDown).toEqualTypeOf<Keyframe['onDown']>();
  void [base.topBottom.y, base.topBottom.attr, base.topBottom.ease, custom.third.xPercent];
  // @ts-expect-error a misspelt property
  void base.topBottom.opacty;
  if (base.topBottom !== 'own') void ({ ...base.topBottom, y: 40 } satisfies Keyframe);
}
// @ts-expect-error it may be 'own', which would spread into three letters
void { ...base.topBottom, y: 40 };

const literal = { topBottom: { opacity: 0 }, topCenter: 'own' } satisfies Timeline;
export const derived: Timeline[] = [
  { ...literal, topBottom: { ...literal.topBottom, y: 40 } },
  { [`topBottom+${n}`]: { opacity: 0 }, topCenter: 'own' },
  { ...base, topTop: base.topBottom },
];

export const key = `topBottom+${n}` as Key;
export const atKey = base[key];

export const options: SparkOptions<'third'>[] = [
  { trigger: `topBottom+${n}` },
  { trigger: [`topBottom-${n}%`, `scrollEnd-${n}px`] },
  { trigger: `#${id} topCenter+${n}` },
  { range: [`third+${n}rem`, `topTop+${n}vh`] },
  // @ts-expect-error a misspelt formula
  { trigger: `topBotom+${n}` },
  // @ts-expect-error an unknown unit
  { trigger: `topBottom+${n}em` },
  // @ts-expect-error an offset that may be no number
  { trigger: `topBottom+${id}` },
];

export const frames: Keyframe<'log'>[] = [
  { [axis]: 10 },
  { [axis]: `${n}%`, opacity: 0, ease: 'power2.out' },
  { [axis]: [10, 'easeOut'], downAddClass: 'seen' },
  { ...{ [axis]: 10 }, onDown: (name) => name.length, attr: { r: 4 } },
  { 'onUp,onDown,log': (name, { element }) => name + element.id },
  // @ts-expect-error no value of any property
  { [axis]: new Date() },
  // @ts-expect-error handlers that are no function
  { 'onDown,onUp': 'track' },
  // @ts-expect-error the same, with a space
  { 'onUp, onDown': 1 },
  // @ts-expect-error the same, with a custom action
  { 'onUp,log': 1 },
  // @ts-expect-error a class that is no text
  { 'downAddClass,upRemoveClass': 1 },
];

const gsap = createGsapSpark();
// A string has a method of this name.
const linking = createSpark({ actions: { link: {} } });
export const elements = [
  <SparkScroll timeline={{ topBottom: { [axis]: 10 }, topCenter: 'own' }} />,
  <SparkScroll timeline={{ '& li': { from: { [axis]: 10 }, to: 'own' } }} />,
  <gsap.SparkScroll timeline={{ topBottom: { [axis]: 10 }, topCenter: 'own' }} />,
  <linking.SparkScroll timeline={{ topBottom: { link: 1 }, topCenter: 'own' }} />,
];

export function fadeAt<Custom extends string>(given: Timeline<Custom>): Timeline<Custom>[] {
  void given.topBottom;
  return [given, { topBottom: { opacity: 0 }, topCenter: 'own' }];
}

// Under a computed key, a keyframe is also checked against the type of a block, which has an `anchor` of its own.
const anchoring = createSpark({ actions: { anchor: {} } });
export const underComputedKeys = [
  <SparkScroll timeline={{ [`${n}%`]: { attr: { r: 4 }, x: [1, 'linear'], onDown: () => {} } }} />,
  <anchoring.SparkScroll timeline={{ [`#${id} topTop`]: { anchor: id } }} />,
  // @ts-expect-error a misspelt property
  <SparkScroll timeline={{ [`${n}%`]: { opacty: 1 } }} />,
  // @ts-expect-error a misspelt setting
  <SparkScroll timeline={{ '& li': { from: { x: 1 }, stager: 1 } }} />,
];
