// `stagger` and `autoplay`.
import { render } from '@testing-library/react';
import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { BOX, FADE, opacity, Page, watched } from '../../../support/page.js';
import { placeOf, RISE } from '../../../support/scroll.js';

/** Loose enough for a start that is a frame late. */
const about = (...values: number[]) => values.map((value) => expect.closeTo(value, 1));
const opacities = (ids: string) => [...ids].map(opacity);

describe('stagger', () => {
  const STAGGER = { duration: 1000, stagger: 400 };
  const grid = (ids: string, columns: number, spark: object = STAGGER) => (
    <div style={{ display: 'grid', gridTemplateColumns: `repeat(${columns}, 1fr)` }}>
      {[...ids].map((id) => (
        <SparkScroll key={id} id={id} style={BOX} timeline={FADE} spark={spark} />
      ))}
    </div>
  );
  const page = (children: any, at?: number) => <Page at={at}>{children}</Page>;

  test.each([
    [3, about(0.9, 0.5, 0.1, 0, 0, 0), about(1, 1, 1, 0.9, 0.5, 0.1)],
    [2, about(0.9, 0.5, 0, 0, 0, 0), about(1, 1, 0.9, 0.5, 0, 0)],
  ])('each row of a grid of %d columns staggers by itself', (columns, first, second) => {
    const pass = driveClock();
    render(page(grid('abcdef', columns)), { reactStrictMode: true });
    jump(1300);
    pass(900);
    expect(opacities('abcdef')).toEqual(first);
    jump(1500);
    pass(900);
    expect(opacities('abcdef')).toEqual(second);
    pass(2000);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('goes by document order, whatever the order of mounting', () => {
    const pass = driveClock();
    const { rerender } = render(page(grid('cb', 3)));
    rerender(page(grid('abc', 3)));
    jump(1300);
    pass(900);
    expect(opacities('abc')).toEqual(about(0.9, 0.5, 0.1));
  });

  test('is applied once, though the options change while it waits', () => {
    const pass = driveClock();
    const { rerender } = render(page(grid('abc', 3), 400));
    rerender(page(grid('abc', 3, { ...STAGGER, once: true }), 400));
    pass(900);
    expect(opacities('abc')).toEqual(about(0.9, 0.5, 0.1));
  });

  test('counts no sibling that is out of view', () => {
    const pass = driveClock();
    render(page(grid('abcdefghijkl', 2)));
    // Four rows are above the viewport, and the fifth is at its top.
    jump(2810);
    pass(900);
    expect(opacities('ijkl')).toEqual(about(0.9, 0.5, 0.1, 0));
  });

  test('counts each parent by itself', () => {
    const pass = driveClock();
    render(
      page(
        <div style={{ display: 'flex' }}>
          {grid('ab', 2)}
          {grid('cd', 2)}
        </div>,
      ),
    );
    jump(1300);
    pass(900);
    expect(opacities('abcd')).toEqual(about(0.9, 0.5, 0.9, 0.5));
  });

  test.each([
    ['adds to delay', { delay: 200 }, 400, about(0.7, 0.3, 0)],
    ['applies at mount', {}, 400, about(0.9, 0.5, 0.1)],
    ['applies with autoplay', { autoplay: true }, 0, about(0.9, 0.5, 0.1)],
  ])('%s', (_, spark, at, expected) => {
    const pass = driveClock();
    render(page(grid('abc', 3, { ...STAGGER, ...spark }), at), { reactStrictMode: true });
    pass(900);
    expect(opacities('abc')).toEqual(expected);
  });

  test('an element that is still waiting its turn does not play once it is scrolled back', () => {
    const pass = driveClock();
    render(page(grid('abc', 3)));
    jump(1300);
    pass(200);
    jump(1000);
    pass(800);
    expect([opacities('abc'), vi.getTimerCount()]).toEqual([[0, 0, 0], 0]);
  });
});

describe('autoplay', () => {
  const ENTER = { from: { opacity: 0 }, to: { opacity: 1 } };
  const page = (spark: object, timeline: object = ENTER, at = 2000) => (
    <Page at={at}>
      <SparkScroll
        id="box"
        style={BOX}
        timeline={timeline}
        spark={{ duration: 1000, autoplay: true, ...spark }}
      />
    </Page>
  );

  test.each([
    ['in view', 0, 0],
    ['below the viewport', 2000, 0],
    ['above the viewport', 0, 3000],
  ])('plays at mount %s, and no scrolling takes it back', (_, at, position) => {
    const pass = driveClock();
    const onDown = vi.fn();
    render(<div style={{ position: 'absolute', width: 1, height: 5000 }} />);
    jump(position);
    render(page({}, { ...ENTER, '50%': { onDown } }, at), { reactStrictMode: true });
    expect(opacity()).toBe(0);
    pass(300);
    expect([opacity()]).toEqual(about(0.3));
    jump(4000);
    jump(0);
    pass(300);
    expect([opacity()]).toEqual(about(0.6));
    pass(2000);
    expect([opacity(), onDown.mock.calls.length, vi.getTimerCount()]).toEqual([1, 1, 0]);
  });

  test('waits for delay, and does not start again on a render or a resize', () => {
    const pass = driveClock();
    const { rerender } = render(page({ delay: 300 }));
    pass(290);
    expect(opacity()).toBe(0);
    pass(310);
    rerender(page({ delay: 300 }, ENTER, 2500));
    window.dispatchEvent(new Event('resize'));
    pass(300);
    expect([opacity()]).toEqual(about(0.6));
  });

  test('under reduced motion, fades in place', () => {
    const pass = driveClock();
    render(page({ reducedMotion: 'always' }, RISE));
    pass(500);
    expect([opacity(), placeOf()[1]]).toEqual(about(0.5, 2000));
  });
});

test.each([
  ['stagger', -5],
  ['stagger', '100ms'],
  ['autoplay', 'yes'],
])('a bad %s (%j) is reported by name, and the reveal plays', (name, value) => {
  const pass = driveClock();
  const { SparkScroll, errors } = watched();
  render(
    <Page>
      <SparkScroll id="box" style={BOX} timeline={FADE} spark={{ duration: 100, [name]: value }} />
    </Page>,
  );
  jump(1300);
  pass(200);
  expect([opacity(), errors]).toEqual([1, [expect.stringContaining(name)]]);
});
