// Checked by `tsc`, never run: each, spread, random, computed, fit and spring.
import { useRef } from 'react';
import { computed, each, fit, random, SparkScroll, SparkText, spread, spring } from 'spark-scroll-react';
import type { ComputedContext, FitTarget, Timeline } from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { expectTypeOf } from 'vitest';

declare const isWide: boolean;
declare const target: FitTarget;
const gsap = createGsapSpark();

export const all: Timeline = {
  ease: spring(),
  '& li': {
    from: {
      x: random(-200, 200),
      y: spread(0, '50%'),
      rotate: each([-20, 20, 'own', isWide && 5, random(1, 2), computed(() => 1)]),
      color: [each(['red', 'blue']), spring({ bounce: 0.5 })],
      '--depth': computed(({ index }) => (index ? random(0, 1) : 'own')),
      attr: { r: spread(1, 9) },
    },
    '50%': fit((index) => `#slot-${index}`),
    to: { ...fit(target), opacity: 1 },
  },
};

export function Uses() {
  const slot = useRef<HTMLDivElement>(null);
  return (
    <>
      <SparkText.h2 by="letter" timeline={{ from: { x: random(-200, 200) }, to: 'own', stagger: '10%' }} />
      <Css.SparkScroll timeline={{ from: Css.fit(slot), to: { y: Css.each([1, 2] as const) } }} />
      <gsap.SparkScroll timeline={{ from: { xPercent: spread(0, 50) }, to: fit(() => slot) }} />
      <SparkScroll
        timeline={{
          to: {
            y: computed((context) => {
              expectTypeOf(context).toEqualTypeOf<ComputedContext>();
              return context.viewport.height - context.rect.height;
            }),
          },
        }}
      />
    </>
  );
}

// @ts-expect-error it takes one list
each(1, 2);
// @ts-expect-error an end is a number or a string
spread(0, null);
// @ts-expect-error an id starts with #
fit('slot');
// @ts-expect-error a spring has only a bounce
spring({ stiffness: 100 });
// @ts-expect-error no property takes an object
export const object: Timeline = { from: { x: each([{ left: 1 }]) } };
// @ts-expect-error the function returns nothing
export const nothing: Timeline = { from: { x: computed(() => {}) } };
// @ts-expect-error fit is a keyframe, not a value
export const misplaced: Timeline = { from: { x: fit('#slot') } };
// @ts-expect-error each is a value, not a keyframe
export const asKeyframe: Timeline = { from: each([{ x: 1 }]) };
