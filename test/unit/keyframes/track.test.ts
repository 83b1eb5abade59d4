import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linear } from '../../../src/keyframes/curves.js';
import { property } from '../../../src/keyframes/property.js';
import { addStop, sample } from '../../../src/keyframes/track.js';

const track = (keys) =>
  keys.reduce((stops, [position, value, ease = linear]) => addStop(stops, { position, value, ease }), []);

const keys = fc.uniqueArray(fc.tuple(fc.integer({ min: -999, max: 999 }), fc.integer()), {
  minLength: 1,
  selector: ([position]) => position,
});

test('a track is exact at its stops whatever the ease, and holds outside them', () => {
  fc.assert(
    fc.property(keys, (list) => {
      const stops = track(list.map((key) => [...key, () => 0.3]));
      for (const [position, value] of list) expect(sample(stops, position)).toBe(value);
      const sorted = list.toSorted((a, b) => a[0] - b[0]);
      expect([sample(stops, -1000), sample(stops, 1000)]).toEqual([sorted[0][1], sorted.at(-1)![1]]);
    }),
    { seed: 2 },
  );
});

test('a stop added in the middle changes the segment after it', () => {
  const stops = track([
    [0, '0px'],
    [100, '100px'],
  ]);
  expect(sample(stops, 75)).toBe('75px');
  expect(sample(addStop(stops, { position: 50, value: '0px', ease: linear }), 75)).toBe('50px');
});

test('an ease that returns no number counts as linear', () => {
  expect(
    sample(
      track([
        [0, 0],
        [100, 8, () => NaN],
      ]),
      25,
    ),
  ).toBe(2);
});

test.each([
  ['x', 'translateX', 'px'],
  ['rotation', 'rotate', 'deg'],
  ['scaleY', 'scaleY', ''],
  ['marginTop', 'margin-top', 'px'],
  ['flexBasis', 'flex-basis', 'px'],
  ['lineHeight', 'line-height', ''],
  ['WebkitLineClamp', '-webkit-line-clamp', ''],
  ['--myVar', '--myVar', ''],
  ['attr.viewBox', 'attr.viewBox', ''],
])('%s is %s, and a bare number gets "%s"', (name, id, unit) => {
  expect(property(name)).toMatchObject({ id, unit });
});
