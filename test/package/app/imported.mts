import createSpark, { builtinAnimator, type Animator } from 'spark-scroll-react';
export * as effects from 'spark-scroll-react/effects';
export * as inspector from 'spark-scroll-react/inspector';
export * as play from 'spark-scroll-react/play';
export * as track from 'spark-scroll-react/track';

const animator: Animator = builtinAnimator;
export const { SparkScroll } = createSpark({ animator });

// @ts-expect-error An animator is an object.
createSpark({ animator: 'gsap' });
