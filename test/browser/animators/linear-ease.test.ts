import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEase } from '../../../src/keyframes/ease.js';

/** Clear of every whole percentage, where a jump could fall on either side by rounding. */
const TIMES = Array.from({ length: 40 }, (_, index) => index * 2.5 + 0.25);

function expectAsBrowser(easing: string) {
  const effect = new KeyframeEffect(null, null, { duration: 100, easing });
  const animation = new Animation(effect);
  const curve = parseEase(easing)!;
  for (const time of TIMES) {
    animation.currentTime = time;
    expect(curve(time / 100), `${easing} at ${time}%`).toBeCloseTo(effect.getComputedTiming().progress!, 3);
  }
}

test.each([
  'linear(0, 1)',
  'linear(0, 0.25, 1)',
  'linear(0, 0.25 75%, 1)',
  'linear(0, 0.25 25% 75%, 1)',
  'linear(0 20%, 1 80%)',
  'linear(0, 0 50%, 1 50%, 1)',
  'linear(0, 0.5 60%, 0.7 30%, 0.8, 1)',
  'linear(-1 -50%, 0.5, 2 150%)',
  'LINEAR(\n  0,\n  1e-1 10%,\n  +1\n)',
])('%j is the curve that the browser draws', expectAsBrowser);

test('so is a generated spring of 300 stops', () => {
  const stops = Array.from({ length: 300 }, (_, i) => (1 - Math.cos(i / 9) * 0.98 ** i).toFixed(4));
  expectAsBrowser(`linear(${stops.join(', ')})`);
});

test('and so are random stops', () => {
  const stop = fc
    .tuple(fc.integer({ min: -5, max: 15 }), fc.array(fc.integer({ min: -20, max: 120 }), { maxLength: 2 }))
    .map(([output, inputs]) => [output / 10, ...inputs.map((input) => `${input}%`)].join(' '));
  fc.assert(
    fc.property(fc.array(stop, { minLength: 2, maxLength: 7 }), (stops) =>
      expectAsBrowser(`linear(${stops})`),
    ),
    { seed: 8, numRuns: 200 },
  );
});
