// Checked by `tsc`, never run. Each `@ts-expect-error` line must fail to compile.
import { createSpark, SparkScroll, SparkText } from 'spark-scroll-react';
import type { SparkOptions, Timeline } from 'spark-scroll-react';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';

declare const n: number;
declare const id: string;

export const timelines: Timeline[] = [
  { topBottom: { opacity: 0, height: 0 }, topCenter: 'own', topTop: { height: 'own' } },
  { '& li': { topCenter: { y: 40 }, topTop: 'own', stagger: '30%' }, topTop: { opacity: 1 } },
  { '& > *': { anchor: 'self', stagger: { each: 100, from: 'center' }, ease: 'power2.out', from: { x: 1 } } },
  { '@media (min-width: 800px)': { topTop: { x: 1 }, '& li': { '@media print': { stagger: 0 } } } },
  { '#pricing topCenter': { opacity: 0 }, '#pricing bottomTop-10vh': { opacity: 1 } },
  { [`${n}%`]: { opacity: 0 }, ease: 'power2.out' },
  { [`#${id} topTop`]: { opacity: 0 }, [`topTop+${n}`]: 'own', ease: (t: number) => t },
  { '& li': { [`${n}%`]: { opacity: 0 }, stagger: '10%', anchor: 'self' } },
  // @ts-expect-error a misspelt key in a selector
  { '& li': { topBotom: {} } },
  // @ts-expect-error a misspelt property in a selector
  { '& li': { topTop: { opacty: 1 } } },
  // @ts-expect-error a selector in a selector
  { '& li': { '& a': {} } },
  // @ts-expect-error a stagger with no selector
  { stagger: 100 },
  // @ts-expect-error a stagger in seconds
  { '& li': { stagger: '0.1s' } },
  // @ts-expect-error no such origin
  { '& li': { stagger: { each: 1, from: 'edges' } } },
  // @ts-expect-error a misspelt key in a block
  { '@media print': { topBotom: {} } },
  // @ts-expect-error a misspelt formula on another element
  { '#pricing topCentre': {} },
  // @ts-expect-error a misspelt keyframe
  { topTop: 'won' },
];

export const options: SparkOptions[] = [
  { duration: 1, trigger: 'topCenter', rewind: 'reset', initial: false },
  { duration: 1, trigger: ['#a topTop', 400] },
  // @ts-expect-error a selector is no key
  { trigger: '.card' },
  // @ts-expect-error no such way back
  { rewind: 'restart' },
];

const gsap = createGsapSpark();
const custom = createSpark({ formulas: { third: () => 0 } });
export const elements = [
  <SparkText.h1 by="line" mask id="a" timeline={{ from: { y: '100%' }, to: { y: 0 }, stagger: 80 }} />,
  <gsap.SparkText timeline={{ from: { yPercent: 100 }, to: 'own' }} />,
  <custom.SparkScroll timeline={{ '& p': { third: {}, '#a third+5': {} } }} />,
  <SparkScroll timeline={{ [`${n}%`]: { opacity: 0 }, to: { opacity: 1 }, ease: 'linear' }} />,
  // @ts-expect-error no such unit
  <SparkText by="char" />,
  // @ts-expect-error a text has no selectors
  <SparkText timeline={{ '& a': {} }} />,
];
