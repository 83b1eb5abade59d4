// The entry points under test, and the same components with no library behind them.
import gsap from 'gsap';
import { createElement, type ElementType } from 'react';
import * as main from 'spark-scroll-react';
import * as css from 'spark-scroll-react/css';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { customAnimator, EXTRAS } from './animator.js';

export interface Components {
  SparkScroll: ElementType;
  SparkProxy: ElementType;
  SparkPin: ElementType;
  SparkText: ElementType;
  /** Values that only this animator takes. */
  extras?: object;
}

export interface Subject extends Components {
  /** How many frames in a row must pass with no sign of work before the page counts as at rest. */
  quietFrames: number;
  /** Stops frame requests that are not the library's. */
  hush?: () => void;
  /** Whether it answers media queries in style sheets, which no stand-in for `matchMedia` reaches. */
  hasSheets?: boolean;
  /** Runs before each look at the page. */
  prompt?: () => void;
}

export const subjectOf = (
  { SparkScroll, SparkProxy, SparkText = main.SparkText }: any,
  more?: Partial<Subject>,
): Subject => ({
  SparkScroll,
  SparkProxy,
  SparkText,
  SparkPin: main.SparkPin,
  quietFrames: 2,
  ...more,
});

export const SUBJECTS: Record<string, Subject> = {
  compositor: subjectOf(main.createSpark()),
  script: subjectOf(main.createSpark({ compositor: false })),
  // GSAP's own ticker runs on for two seconds after its last use.
  gsap: subjectOf(createGsapSpark(), { hush: () => gsap.ticker.sleep() }),
  css: subjectOf(css, {
    SparkPin: css.SparkPin,
    // Handing an element to the engine goes through an observer, an import and a render.
    quietFrames: 4,
    hasSheets: true,
    // A documented limit: a change to an ancestor goes unnoticed until the next resize.
    prompt: () => void window.dispatchEvent(new Event('resize')),
  }),
  custom: subjectOf(main.createSpark({ animator: customAnimator }), { extras: EXTRAS }),
};

const SPARK_PROPS = ['timeline', 'spark', 'proxy', 'proxyId', 'callback'];

function Plain(props: object) {
  const own = Object.entries(props).filter(([name]) => !SPARK_PROPS.includes(name));
  return createElement('div', Object.fromEntries(own));
}

/** Shows what each element has of its own. */
export const unanimated = ({ SparkPin, SparkText }: Components): Components => ({
  SparkScroll: Plain,
  SparkProxy: Plain,
  SparkText: (props: any) =>
    createElement(SparkText, { ...props, spark: { ...props.spark, disabled: true } }),
  SparkPin,
});
