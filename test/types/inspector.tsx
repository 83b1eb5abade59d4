import { SparkScroll } from 'spark-scroll-react';

// As the inspector's Copy gives it. test/unit/inspector/source.test.ts holds the two together.
// prettier-ignore
export const pasted = <SparkScroll.div
timeline={{
  ease: undefined /* not copied */,
  '-40': { attr: { 'stroke-width': 1 }, '--hue': 0 },
  'topCenter+40': { x: [1, 'linear' /* not copied */], onUp: undefined /* not copied */ },
  '12.5%': { fontFamily: '"A" \'b\'' },
}}
spark={{
  container: undefined /* not copied */,
  smooth: { damping: 20 },
}}
/>;
