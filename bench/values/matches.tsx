import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { each, random, SparkScroll, spread, type Keyframe } from 'spark-scroll-react';
import { inTask } from '../page/frames.js';
import { addCss } from '../page/scene.js';

const COUNT = 1000;

/** The first keyframe of every match. */
const STARTS = {
  shared: { opacity: 0, x: 200, rotate: 20 },
  each: { opacity: 0, x: each([-200, 100, 200]), rotate: each([-20, 20]) },
  spread: { opacity: 0, x: spread(-200, 200), rotate: spread(-20, 20) },
  random: { opacity: 0, x: random(-200, 200), rotate: random(-20, 20) },
} satisfies Record<string, Keyframe>;

interface Case {
  values: keyof typeof STARTS;
  ease: string;
  isTimed: boolean;
}

/** The steps that the runner can ask of a page with one selector, whose matches are all in view and under way. */
export function createDriver({ values, ease, isTimed }: Case): object {
  addCss(
    'body { margin: 0; height: 300vh } p { float: left; width: 20px; height: 20px; margin: 0; background: teal }',
  );
  const root = createRoot(document.body.appendChild(document.createElement('main')));
  const page = (
    <SparkScroll.div
      timeline={{ '& p': { '-100': STARTS[values], 500: 'own', ease } }}
      spark={isTimed ? { duration: 60_000, autoplay: true } : undefined}
    >
      {Array.from({ length: COUNT }, (_, index) => (
        <p key={index} />
      ))}
    </SparkScroll.div>
  );
  return {
    render: () => inTask(() => flushSync(() => root.render(page))),
    /** How many matches the browser draws. */
    countNative: () =>
      new Set(document.getAnimations().map(({ effect }) => (effect as KeyframeEffect).target)).size,
  };
}
