import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { componentSource } from '../../../examples/playground/component-source.js';

test("the playground's component with GSAP's own values is the one that the type check compiles", () => {
  const timeline = `{
  topBottom: { xPercent: -50, autoAlpha: 0 },
  topTop: { xPercent: [0, 'power2.out'], autoAlpha: 1 },
}`;
  const compiled = readFileSync(new URL('../../types/playground-tile.tsx', import.meta.url), 'utf8');
  expect(componentSource(timeline, 'GSAP', '{ once: true }')).toBe(compiled);
});

test.each(['Built-in', 'GSAP'] as const)(
  'with %s, it imports the functions that the timeline calls',
  (animator) => {
    expect(componentSource('{ to: { x: random(0, 9) }, ease: spring() }', animator)).toMatch(
      /^import { random, spring(, SparkScroll)? } from 'spark-scroll-react';\n/,
    );
  },
);
