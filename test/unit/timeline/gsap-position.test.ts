import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromGsapPosition } from '../../../src/timeline/advice/gsap-position.js';
import { parseKey } from '../../../src/timeline/key.js';
import { positionOf } from '../../../src/timeline/position.js';

test.each([
  ['top 80%', 'topTop-80vh'],
  ['top center', 'topCenter'],
  ['50% 100%', 'centerBottom'],
  ['20% bottom', 'topBottom+20%'],
  ['top top+=100', 'topTop-100'],
  ['bottom-=50px top', 'bottomTop-50'],
  ['left right', 'startEnd'],
  ['left 80%', 'startTop-80vw'],
  ['center+=20% bottom', 'centerBottom+20%'],
  ['top bottom-=10%', 'topBottom+10vh'],
  ['max', 'scrollEnd'],
  ['20% 80%', undefined],
  ['top', undefined],
  ['top top top', undefined],
])('"%s" is %s', (written, key) => expect(fromGsapPosition(written)).toBe(key));

test('the key lies where ScrollTrigger defines the position', () => {
  const geometry: any = { start: 2000, size: 300, viewport: 800, hundred: () => 800 };
  const place = fc.oneof(
    fc.constantFrom<[string, number, number]>(['top', 0, 0], ['center', 0.5, 0], ['bottom', 1, 0]),
    fc.integer({ min: -50, max: 150 }).map((n): [string, number, number] => [`${n}%`, n / 100, 0]),
    fc.nat(500).map((n): [string, number, number] => [`${n}px`, 0, n]),
    fc.nat(500).map((n): [string, number, number] => [`bottom-=${n}`, 1, -n]),
    fc.nat(80).map((n): [string, number, number] => [`center+=${n}%`, 0.5 + n / 100, 0]),
    fc.nat(80).map((n): [string, number, number] => [`90%-=${n}%`, 0.9 - n / 100, 0]),
  );
  fc.assert(
    fc.property(place, place, ([own, ownShare, ownPx], [view, viewShare, viewPx]) => {
      const key = fromGsapPosition(`${own} ${view}`);
      fc.pre(!!key);
      const expected = 2000 + 300 * ownShare + ownPx - (800 * viewShare + viewPx);
      expect(positionOf(parseKey(key!, {})!, geometry)).toBeCloseTo(expected);
    }),
    { seed: 1 },
  );
});
