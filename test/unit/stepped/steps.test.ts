import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  lastPassed,
  positionOfStep,
  shareOfDuration,
  stepAt,
  stepKeysOf,
} from '../../../src/features/stepped/steps.js';

const SEEDED = { seed: 1, numRuns: 200 };
const anyKeys = fc
  .array(fc.integer({ min: -9000, max: 90_000 }), { minLength: 1, maxLength: 8 })
  .map((tenths) => stepKeysOf(tenths.map((tenth) => tenth / 10)));

test('keys are sorted by number, and those that coincide or are missing make no step', () => {
  expect(stepKeysOf([1000, NaN, 200, -50, 200])).toEqual([-50, 200, 1000]);
});

test('a key is passed beyond its position, and not at it', () => {
  expect([0, 100, 101, 500, 501].map((position) => lastPassed([100, 500], position))).toEqual([
    -1, -1, 0, 0, 1,
  ]);
});

test('a whole step lies exactly on its key, and the last just past its key', () => {
  fc.assert(
    fc.property(anyKeys, (keys) => {
      const positions = keys.map((_, step) => positionOfStep(keys, step));
      expect(positions.slice(0, -1)).toEqual(keys.slice(0, -1));
      expect(positions.at(-1)! - keys.at(-1)!).toBeCloseTo(0.001, 6);
      expect(positions.map((position) => stepAt(keys, position))).toEqual(keys.map((_, step) => step));
    }),
    SEEDED,
  );
});

test('stepAt undoes positionOfStep, between the first step and the last', () => {
  fc.assert(
    fc.property(anyKeys, fc.integer({ min: 0, max: 70 }), (keys, tenths) => {
      const step = Math.min(tenths / 10, keys.length - 1);
      expect(stepAt(keys, positionOfStep(keys, tenths / 10))).toBeCloseTo(step, 6);
    }),
    SEEDED,
  );
});

test.each([
  [0, 10, 1],
  [10, 5010, 1],
  [5010, 0, 1],
  [1260, 10, 0.25],
  [-500, 0, 0],
])('a move from %d to %d takes %d of the duration', (from, to, share) => {
  expect(shareOfDuration([0, 10, 5010], from, to)).toBe(share);
});
