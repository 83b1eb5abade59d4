import { render } from '@testing-library/react';
import { useEffect } from 'react';
import { SparkScroll, useScrollProgress } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { BOX, FADE, Page } from '../../../support/page.js';

function Subscribed({ listener, smooth }: any) {
  const progress = useScrollProgress({ range: [1200, 2000], smooth });
  useEffect(() => progress.subscribe(listener), [progress, listener]);
  return null;
}
const Updated = ({ listener, smooth }: any) => (
  <SparkScroll style={BOX} timeline={FADE} spark={{ onUpdate: listener, smooth }} />
);

describe.each([
  ['onUpdate', Updated],
  ['a listener of useScrollProgress', Subscribed],
])('the velocity that %s gets', (_, Component) => {
  /** Visits the positions 20 ms apart, rests, and returns what was told from the first on. */
  function scrollThrough(positions: number[], smooth?: number) {
    const pass = driveClock();
    const listener = vi.fn();
    render(
      <Page>
        <Component listener={listener} smooth={smooth} />
      </Page>,
    );
    listener.mockClear();
    for (const position of positions) {
      pass(20);
      jump(position);
    }
    pass(1000);
    expect(vi.getTimerCount()).toBe(0);
    return listener.mock.calls.map(([state]) => state);
  }

  test('ends with one call at 0 when scrolling rests', () => {
    const told = scrollThrough([1300, 1500, 1400]);
    expect(told.slice(1)).toEqual([
      { ratio: 0.375, position: 1500, direction: 1, velocity: 10_000 },
      { ratio: 0.25, position: 1400, direction: -1, velocity: -5000 },
      { ratio: 0.25, position: 1400, direction: -1, velocity: 0 },
    ]);
  });

  test.each([
    ['scrolling has left the range', [1300, 1900, 2500, 3000], undefined, 1],
    ['smooth has landed', [1300, 1600], 200, 0.5],
  ])('ends with one call at 0 when %s', (_, positions, smooth, ratio) => {
    const [before, last] = scrollThrough(positions, smooth).slice(-2);
    expect(before.velocity).toBeGreaterThan(0);
    expect(last).toMatchObject({ ratio, direction: 1, velocity: 0 });
  });
});

test('callback, and onUpdate of an element that was never reached, are not called at rest', () => {
  const pass = driveClock();
  const [callback, onUpdate] = [vi.fn(), vi.fn()];
  render(
    <Page>
      <SparkScroll timeline={{ 0: 0, 1000: 0 }} callback={callback} />
      <SparkScroll timeline={FADE} spark={{ onUpdate }} />
    </Page>,
  );
  pass(20);
  jump(500);
  pass(1000);
  expect([callback.mock.calls, onUpdate.mock.calls]).toEqual([[[0.5]], []]);
});
