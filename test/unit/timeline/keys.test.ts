import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equal } from '../../../src/timeline/equal.js';
import { parseKey } from '../../../src/timeline/key.js';
import { positionOf as resolve } from '../../../src/timeline/position.js';

const GEOMETRY = {
  start: 2000,
  size: 200,
  viewport: 800,
  max: 4200,
  hundred: (unit: string) => ({ vw: 1000, rem: 1600, svh: 700, lvh: 900 })[unit] ?? 800,
  from: 100,
  to: 300,
  call: (_: unknown, offset: number) => offset,
};
const FORMULAS = { 'my-own': () => 0 };
const positionOf = (key: string) => {
  const place = parseKey(key, FORMULAS);
  return place && resolve(place, GEOMETRY);
};

test.each(
  Object.entries({
    '-1.5': -1.5,
    '1e-7': 1e-7,
    '1e+21': 1e21,
    ' topTop - 5 ': 1995,
    'topTop--5': 2005,
    '25%': 150,
    'to+5': 305,
    scrollStart: 0,
    'scrollEnd-2rem': 4168,
    'topTop+10svh': 2070,
    '10lvh': 90,
    '50dvh': 400,
    'my-own-50%': -100,
  }),
)('"%s" is at %d', (key, position) => expect(positionOf(key)).toBe(position));

test.each([
  '',
  'top',
  'toptop',
  'TopTop',
  'topTopTop',
  'topTop100',
  'topTop+',
  'topTop+1.2.3',
  'topTop+1+1',
  '1e999',
  'NaN',
  'constructorTop',
  'toString',
  '%',
])('"%s" is no key', (key) => expect(positionOf(key)).toBeUndefined());

test('any string gives a finite position or none', () => {
  const piece = fc.constantFrom(
    'top',
    'Top',
    'End',
    'from',
    '+',
    '-',
    '.',
    '1',
    '9e9',
    'e308',
    '%',
    'vh',
    ' ',
    '\n',
    'my-own',
  );
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: piece })), (key) => {
      expect(Number.isFinite(positionOf(key) ?? 0)).toBe(true);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('a key of millions of characters is refused, where quadratic work would never end', () => {
  for (const piece of ['1', '+1', 'topTop', '.', ' 1'])
    expect(positionOf(piece.repeat(2_000_000) + '!')).toBeUndefined();
});

test('timelines compare by value, and a cycle ends', () => {
  const isLive = (name: string) => name === 'onUp';
  const make = (value: unknown, onUp: unknown = () => {}) => ({ 1: { attr: { r: [value, 'ease'] }, onUp } });
  const cycle = () => {
    const self: any = {};
    return (self.self = self);
  };
  expect(equal(make(1), make(1), isLive)).toBe(true);
  expect(equal(make(1), make(2), isLive)).toBe(false);
  expect(equal(make(1), make(1, 'text'), isLive)).toBe(false);
  expect(equal({ ease: () => 0 }, { ease: () => 0 }, isLive)).toBe(false);
  expect(equal({ container: { current: null } }, { container: { current: null } }, isLive)).toBe(false);
  expect(equal(cycle(), cycle(), isLive)).toBe(false);
});
