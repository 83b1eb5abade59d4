import { expect, onTestFinished, test, vi } from 'vitest';
import { easingOf } from '../../../src/css/compile/easing.js';
import { nearestBezier } from '../../../src/css/compile/nearest-bezier.js';
import { timelineSheet } from '../../../src/css/compile/sheet.js';
import { property } from '../../../src/keyframes/property.js';
import { easeNames } from '../../../src/keyframes/ease-names.js';
import { parseEase } from '../../../src/keyframes/ease.js';

/** Reads a `linear()` whose stops all have a position, without the library's own reader. */
function readStops(easing: string) {
  const stops = [[0, 0], ...[...easing.matchAll(/,(\S+) ([\d.e-]+)%/g)].map(([, y, x]) => [+x / 100, +y])];
  return (t: number) => {
    const index = stops.findIndex(([x]) => x >= t);
    const [[x0, y0], [x1, y1]] = [stops[index - 1], stops[index]];
    return y0 + ((y1 - y0) * (t - x0)) / (x1 - x0);
  };
}

test.each([...new Set(easeNames()), 'steps(5)', 'elastic.out(1, 0.2)'])(
  '%s keeps its curve in CSS',
  (name) => {
    const easing = easingOf(name, 0.001);
    const written = easing.startsWith('linear(') ? readStops(easing) : parseEase(easing)!;
    for (let t = 0.0013; t < 1; t += 0.0031)
      expect(Math.abs(written(t) - parseEase(name)!(t))).toBeLessThan(0.0015);
  },
);

test('a cubic ease takes no list of stops', () => {
  expect(easingOf('easeOutCubic', 0.001)).toBe('cubic-bezier(.33333,1,.66667,1)');
});

test.each(['easeOutQuart', 'easeInOutQuint', 'easeOutExpo', 'easeInOutSine', 'easeOutCirc', 'easeInOutBack'])(
  'a browser without linear() plays a near curve for %s',
  (ease) => {
    const { css } = timelineSheet({
      timeline: { from: { x: 0 }, to: { x: 90 }, ease },
      spark: { duration: 9, autoplay: true },
    })!;
    expect(css).toContain(
      `animation-timing-function:${nearestBezier(ease)};animation-timing-function:linear(`,
    );
    for (let t = 0; t <= 1; t += 0.02)
      expect(Math.abs(parseEase(nearestBezier(ease))!(t) - parseEase(ease)!(t))).toBeLessThan(0.06);
  },
);

test('a timeline that holds itself is refused after one reading', () => {
  let reads = 0;
  const timeline = {
    get from() {
      reads++;
      return { x: 0 };
    },
  };
  for (let width = 0; width < 12; width++) timeline[`@media (min-width: ${width}px)`] = timeline;
  const { mistakes, css } = timelineSheet({ timeline })!;
  expect([reads, css, mistakes!.length]).toEqual([1, '', 12]);
  expect(mistakes![0]).toContain('cannot hold itself');
});

test('ten times as many @media blocks are about ten times the work', () => {
  const flatMap = vi.spyOn(Array.prototype, 'flatMap');
  onTestFinished(() => flatMap.mockRestore());
  const workFor = (count: number) => {
    const blocks = Array.from({ length: count }, (_, n) => [
      `@media (min-width: ${n}px)`,
      { 0: { [`--p${n}`]: 0 } },
    ]);
    flatMap.mockClear();
    timelineSheet({ timeline: Object.fromEntries(blocks) });
    return flatMap.mock.contexts.reduce((sum: number, list: any) => sum + list.length, 0);
  };
  expect(workFor(1000) / workFor(100)).toBeLessThan(12);
});

const between = (first: string, second: string) => ({ timeline: { [first]: { x: 0 }, [second]: { x: 9 } } });

test.each([
  ['topBottom', 'bottomTop', undefined],
  ['topBottom+100', 'topCenter', '(min-height:201px)'],
  ['50vh', '600', '(max-height:1199px)'],
  ['scrollEnd-200', 'scrollEnd', undefined],
])('%s precedes %s under the condition %s', (first, second, condition) => {
  const { css, obstacles } = timelineSheet(between(first, second))!;
  expect(obstacles!.free).toBeUndefined();
  expect(/\(m(in|ax)-height:\w+\)/.exec(css)?.[0]).toBe(condition);
});

test.each([
  [
    { ...between('bottomBottom', 'topTop'), spark: { duration: 9 } },
    'the time of "bottomBottom" depends on sizes',
  ],
  [between('200', 'scrollEnd'), 'the order of "200" and "scrollEnd" depends on sizes'],
  [between('-300', '-100'), '"-100" lies before the start of the page'],
  [between('from', 'topBottom'), '"from" and "topBottom" are on one pixel'],
  [between('scrollStart', 'scrollEnd+50%'), '"scrollEnd+50%" is measured on both the page and an element'],
  [{ ...between('from', 'to'), spark: { smooth: 300 } }, 'it has the option "smooth"'],
  [{ timeline: { 0: { '--glow': 0 } } }, 'it animates "--glow"'],
  [{ timeline: { 0: { attr: { r: 0 } } } }, 'it animates "attr.r"'],
  [{ timeline: { 0: { x: NaN } } }, 'there is a mistake at "0"'],
  [{ timeline: { 0: { x: { along: () => 0 } } } }, 'a value of "x" cannot go into a style sheet'],
  [
    { timeline: { 0: { transform: 'rotate(9deg)' }, 9: { transform: 'scale(2)' } } },
    'CSS would blend its values of "transform" differently',
  ],
  [
    {
      timeline: { topBottom: { x: 0 }, topCenter: { x: 5 }, bottomTop: { x: 9 } },
      spark: { duration: 9, autoplay: true },
    },
    'the time of "topCenter" depends on sizes',
  ],
])('%j needs the engine', (drawing, reason) => {
  const { css, obstacles } = timelineSheet(drawing)!;
  expect(obstacles!.free).toBe(reason);
  expect(css).not.toContain('view-timeline');
});

test('timelines that differ only in their range get sheets of their own', () => {
  const idFor = (range: any) => timelineSheet({ ...between('from', 'to'), spark: { range } })!.id;
  expect(idFor(['topBottom', 'topTop'])).not.toBe(idFor(['topCenter', 'topTop']));
});

test('a server forgets sheets and property names that are made from data', () => {
  const named = (name: string) => timelineSheet({ timeline: { 0: { [name]: 0 }, 9: { [name]: 1 } } });
  const first = [named('--first'), property('--first')];
  expect([named('--first') === first[0], property('--first') === first[1]]).toEqual([true, true]);
  for (let index = 0; index < 2000; index++) named(`--row-${index}`);
  expect([named('--first') === first[0], property('--first') === first[1]]).toEqual([false, false]);
});
