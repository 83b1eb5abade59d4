import { expect, test } from 'vitest';
import { animeAnimator } from '../../../animators/anime/index.js';
import { builtinAnimator } from '../../../animators/builtin/index.js';
import { gsapAnimator } from '../../../animators/gsap/index.js';
import { parseEase } from '../../../src/keyframes/ease.js';
import { spring } from '../../../src/values/spring.js';

const BOUNCES = [0, 0.01, 0.1, 0.3, 0.5, 0.75, 0.9, 1];

function samplesOf(bounce: number) {
  const ease = parseEase(spring({ bounce }))!;
  return Array.from({ length: 1001 }, (_, step) => ease(step / 1000));
}

/** A mass on a spring, stepped through time until it stays within 0.1% of its target. */
function simulate(damping: number) {
  const places = [0];
  for (let speed = 0, step = 0; step < 200_000; step++) {
    speed += (1 - places[step] - 2 * damping * speed) * 0.0005;
    places.push(places[step] + speed * 0.0005);
  }
  return places.slice(
    0,
    places.findLastIndex((place) => Math.abs(place - 1) > 0.001),
  );
}

test.each(BOUNCES)('a bounce of %d goes from exactly 0 to exactly 1, in plain CSS', (bounce) => {
  expect(spring({ bounce })).toMatch(/^linear\(0(, \d(\.\d+)? \d+(\.\d)?%)*, 1 100%\)$/);
  expect(spring({ bounce }).length).toBeLessThan(2500);
});

test.each([0, 0.3, 0.75])('a bounce of %d moves as a simulated spring does', (bounce) => {
  const places = simulate(1 - 0.9 * bounce);
  const errors = samplesOf(bounce).map((place, step) =>
    Math.abs(place - places[Math.round((step / 1000) * (places.length - 1))]),
  );
  expect(Math.max(...errors)).toBeLessThan(0.02);
});

test('with no bounce it never turns back, and more bounce overshoots further', () => {
  const calm = samplesOf(0);
  expect(calm).toEqual([...calm].sort((a, b) => a - b));
  const peaks = BOUNCES.slice(3).map((bounce) => Math.max(...samplesOf(bounce)));
  peaks.forEach((peak, index) => expect(peak).toBeGreaterThan(peaks[index - 1] ?? 1));
});

test('the default bounce is 0.3', () => expect(spring()).toBe(spring({ bounce: 0.3 })));

test.each<[any, string]>([
  [{ bounce: 2 }, 'spring() takes a bounce from 0 to 1, not 2.'],
  [{ bounce: NaN }, 'spring() takes a bounce from 0 to 1, not NaN.'],
  [{ stiffness: 100 }, 'spring() has no option stiffness, only bounce.'],
])('%j is reported where the ease is used', (options, message) => {
  for (const { checkEase } of [builtinAnimator, gsapAnimator, animeAnimator])
    expect(checkEase!(spring(options))).toBe(message);
});
