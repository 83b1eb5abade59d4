import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { leavesOf } from '../../../src/values/kinds.js';
import { each, random, spread } from '../../../src/values/match-values.js';
import { resolverOf } from '../../../src/values/resolve.js';

function valuesOf(value, count, name = 'x', key = 'from'): any[] {
  const resolve = resolverOf(value, { key, name });
  return Array.from({ length: count }, (_, index) => resolve({ index, count }));
}

test('each, spread and random are plain data', () => {
  for (const value of [each([1, random(0, '50%')]), spread(0, 1), random('#000', '#fff')])
    expect(valuesOf(JSON.parse(JSON.stringify(value)), 5)).toEqual(valuesOf(value, 5));
});

describe('each', () => {
  test('gives its values in turn, and starts again', () => {
    expect(valuesOf(each([1, '2rem', 'own']), 5)).toEqual([1, '2rem', 'own', 1, '2rem']);
  });

  test("passes an animator's own values on as they are", () => {
    const shape = { radius: 2 };
    expect(valuesOf(each([shape]), 2)[1]).toBe(shape);
  });

  test('resolves what it lists', () => {
    const values = valuesOf(each([random(-200, -100), spread(0, 90)]), 10);
    expect(values.filter((_, index) => index % 2)).toEqual(
      [10, 30, 50, 70, 90].map((x) => expect.closeTo(x)),
    );
    const others = values.filter((_, index) => index % 2 === 0);
    expect(new Set(others).size).toBe(5);
    expect(others.every((x) => x >= -200 && x <= -100)).toBe(true);
  });
});

describe('spread', () => {
  test('ends exactly on its ends, in even steps', () => {
    const end = fc.double({ min: -1e4, max: 1e4, noNaN: true }).map((number) => number + 0.1);
    fc.assert(
      fc.property(end, end, fc.integer({ min: 2, max: 30 }), (first, last, count) => {
        const values = valuesOf(spread(first, last), count);
        expect([values[0], values.at(-1)]).toEqual([first, last]);
        for (let index = 1; index < count; index++)
          expect(values[index] - values[index - 1]).toBeCloseTo((last - first) / (count - 1), 6);
      }),
      { seed: 1 },
    );
  });

  test('gives a lone match the first value', () => expect(valuesOf(spread(3, 9), 1)).toEqual([3]));

  test.each([
    ['x', '-50%', '50%', '0%'],
    ['x', 0, '50%', '25%'],
    ['x', '10', '20', 15],
    ['width', 100, '50%', 'calc(100px * 0.5 + 50% * 0.5)'],
    ['color', '#000', '#fff', 'rgb(128, 128, 128)'],
    ['filter', 'blur(0px)', 'blur(8px)', 'blur(4px)'],
    ['filter', 'none', 'blur(8px)', 'blur(4px)'],
  ])('blends %s from %s to %s', (name, first, last, middle) => {
    expect(valuesOf(spread(first, last), 3, name)[1]).toBe(middle);
  });
});

describe('random', () => {
  const shares = (name?, key?) => valuesOf(random(0, 1), 2000, name, key);

  test('fills its range evenly', () => {
    const tenths = Array(10).fill(0);
    for (const x of valuesOf(random(-200, 200), 2000)) tenths[Math.floor((x + 200) / 40)]++;
    expect(tenths).toHaveLength(10);
    for (const count of tenths) expect(Math.abs(count - 200)).toBeLessThan(50);
  });

  test.each([
    ['its neighbour', () => [...shares().slice(1), 0.5]],
    ['another property', () => shares('y')],
    ['another key', () => shares('x', 'to')],
  ])('is unrelated to that of %s', (_, other) => {
    const [ours, theirs] = [shares(), other()];
    const covariance =
      ours.reduce((sum, share, index) => sum + (share - 0.5) * (theirs[index] - 0.5), 0) / 2000;
    expect(Math.abs(covariance * 12)).toBeLessThan(0.08);
  });

  test('depends neither on the number of matches nor on the spelling of the property', () => {
    expect(valuesOf(random(0, 1), 5, 'translateX')).toEqual(shares('x').slice(0, 5));
  });

  // A page that has been tuned by eye must look the same after an upgrade.
  test('keeps its numbers', () => {
    expect(valuesOf(random(0, 1000), 4).map(Math.round)).toMatchInlineSnapshot(`
      [
        782,
        393,
        949,
        363,
      ]
    `);
  });
});

describe('a mistake is named', () => {
  const endless: any[] = [];
  endless.push(each(endless));

  test.each<[any, string]>([
    [each([]), 'each() needs a list of one value or more.'],
    [each(5 as any), 'each() needs a list of one value or more.'],
    [each([1, each([])]), 'each() needs a list of one value or more.'],
    [each(endless), 'each() goes at most 4 deep.'],
    [spread('auto', 100), 'spread() cannot blend "auto" and "100".'],
    [spread('own', 100), 'spread() cannot blend "own" and "100".'],
    [spread(0, NaN), 'spread() cannot blend "0" and "NaN".'],
    [random(1, undefined as any), 'random() cannot blend "1" and "undefined".'],
    [random('#000', '10px'), 'random() cannot blend "#000" and "10px".'],
  ])('%#', (value, message) => {
    expect(() => valuesOf(value, 3)).toThrow(message);
    expect(() => leavesOf(value)).not.toThrow();
  });
});
