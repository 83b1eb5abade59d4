import fc from 'fast-check';
import { gsap } from 'gsap';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkEase } from '../../../src/keyframes/check-ease.js';
import { easeNames } from '../../../src/keyframes/ease-names.js';
import { parseEase } from '../../../src/keyframes/ease.js';

// The file that Shifty's package exports loads only in a browser. Its build for Node lies beside it.
const require = createRequire(import.meta.url);
const { standardEasingFunctions: shifty } = require(
  join(dirname(require.resolve('shifty')), 'shifty.node.js'),
);

/** Progress inside a segment. At its two ends a track gives the keyframe's value without asking the ease. */
const INSIDE = Array.from({ length: 999 }, (_, index) => (index + 1) / 1000);
const distance = (name, reference) =>
  Math.max(...INSIDE.map((t) => Math.abs(parseEase(name)!(t) - reference(t))));

const FAMILIES =
  'power0 power1 power2 power3 power4 quad cubic quart quint sine expo circ back elastic bounce';
const gsapNames = FAMILIES.split(' ').flatMap((family) =>
  ['in', 'out', 'inOut'].map((way) => `${family}.${way}`),
);

describe('agrees with the real package', () => {
  test('whose table is there to compare with', () => expect(Object.keys(shifty)).toHaveLength(35));

  test.each(Object.keys(shifty))('Shifty: %s', (name) =>
    expect(distance(name, shifty[name])).toBeLessThan(1e-9),
  );

  test.each([
    ...gsapNames,
    ...['none', 'linear', 'power2', 'back', 'sine', 'expo', 'Power2.easeInOut', 'Back.easeOut'],
    ...[
      'back.out(3)',
      'back.inOut(0.5)',
      'elastic.out(1.5, 0.4)',
      'elastic.in(0.5, 0.3)',
      'elastic.inOut(2)',
    ],
  ])('GSAP: %s', (name) => expect(distance(name, gsap.parseEase(name))).toBeLessThan(1e-9));

  test.each([
    ['easeInElastic', 'elastic.in'],
    ['easeOutElastic', 'elastic.out'],
    ['easeInOutElastic', 'elastic.inOut'],
    ['easeInBounce', 'bounce.in'],
    ['easeInOutBounce', 'bounce.inOut'],
    ['backIn', 'back.in'],
    ['bounceOut', 'bounce.out'],
  ])("%s is GSAP's %s", (name, theirs) => expect(distance(name, gsap.parseEase(theirs))).toBeLessThan(1e-9));
});

describe('laws', () => {
  const continuous = easeNames().filter((name) => !name.startsWith('step'));

  test('every curve runs from 0 to 1', () => {
    // Shifty's `elastic` starts at its target and rings around it.
    for (const name of continuous.filter((name) => name !== 'elastic')) {
      // The exponential curves stop 1/1024 short by definition.
      expect(Math.abs(parseEase(name)!(0)), name).toBeLessThan(0.001);
      expect(Math.abs(parseEase(name)!(1) - 1), name).toBeLessThan(0.001);
    }
  });

  test('an ease-out mirrors its ease-in, and an ease-in-out mirrors itself', () => {
    for (const name of continuous.filter((name) => /out/i.test(name))) {
      const other = parseEase(/in-?out/i.test(name) ? name : name.replace(/out/i, 'in'))!;
      expect(
        distance(name, (t) => 1 - other(1 - t)),
        name,
      ).toBeLessThan(1e-6);
    }
  });

  test('letter case does not matter', () => {
    for (const name of easeNames())
      expect(distance(name.toUpperCase(), parseEase(name)), name).toBeLessThan(1e-15);
  });

  test('cubic-bezier() passes through the points of its Bézier curve', () => {
    const unit = fc.integer({ min: 0, max: 100 }).map((n) => n / 100);
    const inner = fc.integer({ min: 5, max: 95 }).map((n) => n / 100);
    const point = (s, a, b) => 3 * (1 - s) ** 2 * s * a + 3 * (1 - s) * s ** 2 * b + s ** 3;
    fc.assert(
      fc.property(inner, unit, inner, unit, unit, (x1, y1, x2, y2, s) => {
        const curve = parseEase(`cubic-bezier(${x1}, ${y1 * 3}, ${x2}, ${-y2})`)!;
        expect(curve(point(s, x1, x2))).toBeCloseTo(point(s, y1 * 3, -y2), 5);
      }),
      { seed: 1 },
    );
  });
});

test.each([
  ['steps(4)', [0, 0.25, 0.75]],
  ['steps(4, start)', [0.25, 0.5, 1]],
  ['steps(4, jump-both)', [0.2, 0.4, 0.8]],
  ['steps(5, jump-none)', [0, 0.25, 1]],
  ['linear(0, 0.5 25%, 0.75 25% 90%, 1)', [0.2, 0.75, 0.75]],
  ['linear(0, 25% 90% 0.25, 1)', [0.1, 0.25, 0.25]],
  ['step-start', [1, 1, 1]],
  ['step-end', [0, 0, 0]],
])('%s', (name, expected) => expect([0.1, 0.25, 0.9].map(parseEase(name)!)).toEqual(expected));

test.each([
  ...[
    '',
    'easeOutQud',
    'power5.out',
    'constructor',
    '__proto__',
    'steps(0)',
    'steps(1.5)',
    'steps(1, jump-none)',
  ],
  ...[
    'cubic-bezier(2,0,1,1)',
    'cubic-bezier(0,0,1)',
    'cubic-bezier(0,a,1,1)',
    'back.out(a)',
    'back.out(1e300)',
  ],
  ...['linear()', 'linear(1)', 'linear(0,,1)', 'linear(0, 50%, 1)', 'linear(0 1, 1)', 'linear(0, 1px)'],
  ...['linear(0, a)', 'linear(0, 1 10% 20% 30%)', 'linear(0, 1 1e999%)'],
  ...['power2.out(3)', 'ease(1)', 'elastic.out(1, 0)', 5, null, undefined, {}],
])('%j is refused', (ease) => {
  expect(parseEase(ease)).toBeUndefined();
  expect(checkEase(ease)).toContain('unknown ease');
});

test('a misspelt name is offered the nearest one', () => {
  expect(checkEase('easeOutQud')).toContain('Did you mean "easeOutQuad"?');
  expect(checkEase('easeOutQuad')).toBeUndefined();
});
