import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { createSpark, SparkPin, SparkScroll } from 'spark-scroll-react';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  window.scrollY = 0;
});

const scroll = (scrollY: number, target: Window | Document = window) => {
  window.scrollY = scrollY;
  fireEvent.scroll(target);
};

test.each([
  ['built-in', createSpark],
  ['GSAP', createGsapSpark],
] as const)('numeric keys drive styles and actions with no polyfill, with the %s animator', (_, create) => {
  const { SparkScroll } = (create as typeof createSpark)();
  const complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
  const handler = vi.fn();
  render(
    <SparkScroll.h1
      timeline={{
        0: { opacity: 0, x: 0, color: '#000' },
        200: { opacity: 1, x: 40, color: '#fff', 'onUp,onDown': handler },
      }}
    >
      title
    </SparkScroll.h1>,
    { reactStrictMode: true },
  );
  const { style } = screen.getByText('title');
  expect(style.opacity).toBe('0');
  scroll(100);
  expect([style.opacity, style.transform, style.color]).toEqual([
    '0.5',
    'translateX(20px)',
    'rgb(128, 128, 128)',
  ]);
  scroll(300, document);
  scroll(0);
  expect(handler.mock.calls.map(([name]) => name)).toEqual(['onDown', 'onUp']);
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

test('formulas, pins, SVG, containers and options do not crash it', () => {
  const error = vi.spyOn(console, 'error');
  const container = document.createElement('div');
  render(
    <SparkPin length="200vh">
      <SparkScroll.svg
        timeline={{ from: { opacity: 0 }, to: { opacity: 1 } }}
        spark={{ clamp: true, markers: true, media: '(min-width: 1px)' }}
      >
        <SparkScroll.circle
          data-testid="dot"
          spark={{ container }}
          timeline={{ 0: { attr: { r: 0 } }, 100: { attr: { r: 8 } }, topTop: 0 }}
        />
      </SparkScroll.svg>
    </SparkPin>,
  );
  fireEvent.scroll(container, { target: { scrollTop: 50 } });
  fireEvent.resize(window);
  expect(screen.getByTestId('dot').getAttribute('r')).toBe('4');
  expect(error).not.toHaveBeenCalled();
});

test('all elements share one passive scroll listener, which leaves with the last', () => {
  const add = vi.spyOn(window, 'addEventListener');
  const remove = vi.spyOn(window, 'removeEventListener');
  const Other = createSpark().SparkScroll;
  const { unmount } = render(
    <>
      <SparkScroll timeline={{ 5: 0 }} />
      <Other timeline={{ 9: 0 }} />
    </>,
  );
  const scrolls = (spy: typeof add) => spy.mock.calls.filter(([type]) => type === 'scroll');
  expect(scrolls(add)).toEqual([
    ['scroll', expect.any(Function), expect.objectContaining({ passive: true })],
  ]);
  unmount();
  expect(scrolls(remove as typeof add)).toEqual(scrolls(add));
});
