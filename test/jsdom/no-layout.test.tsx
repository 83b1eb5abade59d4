// What docs/testing.md promises of an environment without layout. This folder runs in jsdom and in happy-dom.
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  window.scrollY = 0;
});

function styleAfterReveal() {
  render(<SparkScroll timeline={{ 0: { opacity: 0, y: 40 }, 200: { opacity: 1, y: 0 } }}>text</SparkScroll>);
  window.scrollY = 900;
  fireEvent.scroll(window);
  const { opacity, transform } = screen.getByText('text').style;
  return [opacity, transform];
}

test('inline values are not released', () => {
  // In a browser, an element that has these values by itself would lose its inline ones.
  const sheet = document.head.appendChild(document.createElement('style'));
  sheet.textContent = 'div { opacity: 1; transform: none }';
  expect(styleAfterReveal()).toEqual(['1', 'translateY(0px)']);
  sheet.remove();
});

test('nor are they when a test gives every element a rectangle', () => {
  vi.spyOn(Element.prototype, 'getBoundingClientRect').mockReturnValue(new DOMRect(0, 0, 500, 500));
  expect(styleAfterReveal()).toEqual(['1', 'translateY(0px)']);
});

test('nothing is said of a layout that is not there', () => {
  const warn = vi.spyOn(console, 'warn');
  render(<SparkScroll.span timeline={{ topBottom: { x: 100 }, 90000: { x: 0 } }}>word</SparkScroll.span>);
  expect(warn).not.toHaveBeenCalled();
});

test('a pin takes a length that the environment cannot parse', () => {
  const error = vi.spyOn(console, 'error');
  render(<SparkPin length="200dvh">text</SparkPin>);
  expect(error).not.toHaveBeenCalled();
});

test('a report has its element, and does not print it', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  render(<SparkScroll timeline={{ nope: 0 } as any}>text</SparkScroll>);
  expect(error.mock.calls).toEqual([[expect.any(Error)]]);
  expect(error.mock.calls[0]![0].element).toBe(screen.getByText('text'));
});

test.each([
  { length: '200dvh', top: '10svh' },
  { slide: true, media: '(width >= 40rem)' },
])('nothing is said of the pin %o', (props) => {
  const error = vi.spyOn(console, 'error');
  render(<SparkPin {...props}>text</SparkPin>);
  expect([screen.getByText('text').isConnected, error.mock.calls]).toEqual([true, []]);
});
