import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { useEffect, useRef } from 'react';
import { SparkPin, SparkScroll, useScrollProgress, useScrollValue } from 'spark-scroll-react';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  window.scrollY = 0;
});

function scroll(scrollY: number) {
  window.scrollY = scrollY;
  fireEvent.scroll(window);
}

test('with a range of numbers, both hooks follow the scroll with no polyfill', () => {
  const complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
  const listener = vi.fn();
  function Reader() {
    const progress = useScrollProgress({ range: [0, 200] });
    useEffect(() => progress.subscribe(listener), [progress]);
    return <output>{useScrollValue(({ ratio }) => ratio, { range: [0, 400] })}</output>;
  }
  render(<Reader />, { reactStrictMode: true });
  expect(screen.getByRole('status').textContent).toBe('0');
  scroll(100);
  expect(screen.getByRole('status').textContent).toBe('0.25');
  expect(listener.mock.lastCall![0]).toMatchObject({ ratio: 0.5, position: 100, direction: 1 });
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

test('with no layout to read, the hooks give numbers and report nothing', () => {
  const error = vi.spyOn(console, 'error');
  function Reader({ aimed = false }) {
    const target = useRef<HTMLOutputElement>(null);
    const isSound = useScrollValue(
      (state) => Object.values(state).every(Number.isFinite),
      aimed ? { target } : {},
    );
    return <output ref={target}>{String(isSound)}</output>;
  }
  render(
    <>
      <Reader />
      <Reader aimed />
      <SparkPin>
        <Reader />
      </SparkPin>
    </>,
  );
  scroll(100);
  expect(screen.getAllByRole('status').map((output) => output.textContent)).toEqual(['true', 'true', 'true']);
  expect(error).not.toHaveBeenCalled();
});

test('inline values stay at rest, where there is no layout', () => {
  render(<SparkScroll timeline={{ 0: { opacity: 0, y: 40 }, 200: { opacity: 1, y: 0 } }}>card</SparkScroll>);
  scroll(300);
  const { opacity, transform } = screen.getByText('card').style;
  expect([opacity, transform]).toEqual(['1', 'translateY(0px)']);
});
