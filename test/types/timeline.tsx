// Checked by `tsc`, never run. Each `@ts-expect-error` line must fail to compile.
import { Component, createRef, type ComponentProps, type ReactNode } from 'react';
import {
  createSpark,
  SparkPin,
  SparkProxy,
  SparkScroll,
  sparkScrollFactory,
  useSparkScroll,
} from 'spark-scroll-react';
import type { ActionEvent, EaseName, FormulaName, Spark, Timeline } from 'spark-scroll-react';
import { slideIn } from 'spark-scroll-react/effects';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { expectTypeOf } from 'vitest';

export const tags = [
  <SparkScroll.a
    href="/"
    ref={createRef<HTMLAnchorElement>()}
    onClick={(event) => event.currentTarget.href}
  />,
  <SparkScroll.circle r={4} timeline={{ from: { attr: { r: [4, 'easeOutQuad'] } } }} />,
  <SparkScroll component="a" href="/" timeline={slideIn('l')} />,
  <SparkProxy.section proxyId="a" />,
  <SparkPin length="200vh" top={10} className="a" />,
  <SparkPin slide media="(min-width: 768px)" />,
  // @ts-expect-error a row goes the way of the text
  <SparkPin slide="left" />,
  // @ts-expect-error a div has no href
  <SparkScroll.div href="/" />,
  // @ts-expect-error the ref is of another tag
  <SparkScroll.a ref={createRef<SVGPathElement>()} />,
  // @ts-expect-error a proxy has no timeline
  <SparkProxy timeline={{}} />,
  // @ts-expect-error no such tag
  <SparkScroll.dvi />,
];
expectTypeOf<ComponentProps<typeof SparkScroll.input>['checked']>().toEqualTypeOf<boolean | undefined>();

const shared = { topBottom: { opacity: 0 }, topTop: { opacity: [1, 'easeOutQuad'] } };
export const timelines: Timeline[] = [
  shared,
  {
    ease: 'power2.out',
    0: 0,
    [-1.5]: null,
    '40%': {},
    to: {},
    startEnd: {},
    'topTop+100': {},
    'topBottom - 25vh': {},
  },
  { 'topTop+50%': { x: '5%', '--mine': 1, ease: { x: (t) => t }, 'downAddClass,upRemoveClass': 'a' } },
  { 1: { 'onUp,onDown': (name, keyframe) => [name.length, keyframe.element.id] } },
  // @ts-expect-error a misspelt formula
  { topBotom: {} },
  // @ts-expect-error a misspelt formula with an offset
  { 'topBotom+10': {} },
  // @ts-expect-error an unknown unit
  { 'topTop+10em': {} },
  // @ts-expect-error a misspelt property
  { topTop: { opacty: 1 } },
  // @ts-expect-error a handler that is no function
  { topTop: { onDown: 'track' } },
];

// Literal members of these unions are what an editor offers.
expectTypeOf<'topBottom' | 'centerCenter'>().toExtend<FormulaName & keyof Timeline>();
expectTypeOf<Extract<Timeline['ease'], 'easeOutQuad' | 'power2.out'>>().toEqualTypeOf<
  'easeOutQuad' | 'power2.out'
>();
expectTypeOf<'easeOutQaud'>().not.toExtend<EaseName>();

const custom = createSpark({
  formulas: {
    third: (_element, container, rect, _containerRect, offset) =>
      rect.top - container.clientHeight / 3 + offset,
  },
  actions: {
    log: {
      down(o: ActionEvent<string>) {
        return o.val + this.element.id;
      },
    },
  },
  defaults: { range: ['third', 'topTop'] },
});
const gsap = createGsapSpark();
export const instances = [
  <custom.SparkScroll.p timeline={{ third: { log: 'a' }, 'third+5': {} }} spark={{ range: [0, 'third'] }} />,
  <gsap.SparkScroll timeline={{ 0: { xPercent: 5, opacity: 1 } }} />,
  // @ts-expect-error a misspelt custom formula
  <custom.SparkScroll.p timeline={{ thrid: {} }} />,
  // @ts-expect-error the formula of another instance
  <SparkScroll.p timeline={{ third: {} }} />,
  // @ts-expect-error the action of another instance
  <SparkScroll.p timeline={{ 0: { log: 'a' } }} />,
  // @ts-expect-error a value that only GSAP draws
  <SparkScroll.p timeline={{ 0: { xPercent: 5 } }} />,
];

class Card extends Component<{ title: string }> {
  override render(): ReactNode {
    return this.props.title;
  }
}
const SparkCard = sparkScrollFactory(Card);
SparkScroll.Card = SparkCard;
export const wrapped = [
  <SparkCard title="a" ref={createRef<Card>()} timeline={shared} />,
  <SparkScroll.Card title="a" />,
  // @ts-expect-error its own prop is missing
  <SparkCard timeline={shared} />,
];

export function Hooked(): ReactNode {
  // @ts-expect-error no such axis
  useSparkScroll(shared, { axis: 'z' });
  return <svg ref={useSparkScroll(shared, { smooth: 100, callback: (ratio) => ratio.toFixed() })} />;
}

export const general: Spark[] = [createSpark(), custom, gsap];
