/* eslint-disable @typescript-eslint/no-require-imports -- The types that require() gets are the subject. */
import spark = require('spark-scroll-react');
import play = require('spark-scroll-react/play');
import { builtinAnimator, createSpark, type Animator } from 'spark-scroll-react';

const animator: Animator = builtinAnimator;
export const sameAnimator: spark.Animator = spark.builtinAnimator;
export const instances = [createSpark({ animator }), spark.default(), spark.createSpark()];
export const animate = play.animate;

const { useSparkScroll } = spark({ formulas: { halfWay: () => 500 } });

export function useFades() {
  useSparkScroll({ halfWay: { opacity: 0 }, topTop: { opacity: 1 } });
  // @ts-expect-error The callable module infers custom formulas as createSpark does, so this is a typo.
  useSparkScroll({ halfWy: { opacity: 0 } });
}
