import { render } from '@testing-library/react';
import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { BOX, FADE, opacity, Page } from '../../../support/page.js';

isolateFeature('stagger', { alsoUses: ['timed'] });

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
