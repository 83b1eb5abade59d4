import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createEngine } from '../../../src/core/create-engine.js';
import type { Feature } from '../../../src/core/engine.js';
import { inOrder } from '../../../src/core/feature-order.js';
import { holdInFixedPage } from '../../../src/features/pin/fixed-page-pin.js';
import { ALL_FEATURES } from '../../support/features.js';

const namesOf = (features: readonly Feature[]) => features.map(({ name }) => name);

describe('inOrder', () => {
  test('features that declare nothing go by name', () => {
    expect(namesOf(inOrder([{ name: 'c' }, { name: 'a' }, { name: 'b' }]))).toEqual(['a', 'b', 'c']);
  });

  test('a feature follows what it requires and what it comes after, also through another', () => {
    const c = { name: 'c' };
    const features = [{ name: 'a', after: ['b'] }, { name: 'b', requires: [c] }, c];
    expect(namesOf(inOrder(features))).toEqual(['c', 'b', 'a']);
  });

  test('a feature that is named in after may be absent', () => {
    expect(namesOf(inOrder([{ name: 'a', after: ['b'] }]))).toEqual(['a']);
  });

  test('a cycle is refused, and the error names a feature in it', () => {
    const c = { name: 'c', after: ['b'] };
    const features = [{ name: 'a', after: ['b'] }, { name: 'b', requires: [c] }, c];
    expect(() => inOrder(features)).toThrow(/"[bc]" comes after itself/);
    expect(() => inOrder([{ name: 'a', after: ['a'] }])).toThrow('"a" comes after itself');
  });
});

test('an engine adds what a feature requires, before that feature', () => {
  const required = { name: 'b', parse: (draft: any) => draft };
  const feature = { name: 'a', parse: (draft: any) => draft, requires: [required] };
  const engine = createEngine();
  engine.features.add([feature]);
  expect(engine.features.parsers).toEqual([required.parse, feature.parse]);
});

describe('the features of the package', () => {
  const names = namesOf(ALL_FEATURES);

  test('no two share a name', () => {
    expect(names).toEqual([...new Set(names)]);
  });

  test('each name in an after is that of a feature', () => {
    const named = ALL_FEATURES.flatMap(({ after = [] }) => after);
    expect(named).not.toEqual([]);
    // A `SparkPin` adds this one while it is mounted, so it is in no list.
    const known = [...names, holdInFixedPage(null as any).name];
    expect(named.filter((name) => !known.includes(name))).toEqual([]);
  });

  test('each follows all that it declares', () => {
    const order = namesOf(inOrder(ALL_FEATURES));
    for (const { name, after = [], requires = [] } of ALL_FEATURES)
      expect(order.slice(0, order.indexOf(name)), name).toEqual(
        expect.arrayContaining([...after.filter((other) => names.includes(other)), ...namesOf(requires)]),
      );
  });

  test('a shuffled list gives the same order', () => {
    const expected = namesOf(inOrder(ALL_FEATURES));
    const shuffled = fc.shuffledSubarray(ALL_FEATURES, { minLength: ALL_FEATURES.length });
    fc.assert(
      fc.property(shuffled, (features) => void expect(namesOf(inOrder(features))).toEqual(expected)),
      { seed: 1 },
    );
  });
});
