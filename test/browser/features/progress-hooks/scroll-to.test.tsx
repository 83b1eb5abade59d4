import { render } from '@testing-library/react';
import { useScrollProgress } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { driveClock, jump, withScrollEvents } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { byId } from '../../../support/frames.js';
import { fakeMedia, Page } from '../../../support/page.js';
import { listenTo } from '../../../support/scroll.js';

isolateFeature('progress-hooks', { alsoUses: ['reduced-motion'] });

const EVEN = { duration: 1000, ease: 'linear' };

function start() {
  const pass = withScrollEvents(driveClock());
  let progress: any;
  const Probe = ({ end }: any) => void (progress = useScrollProgress({ range: [0, end] }));
  const ui = (end: number) => (
    <Page>
      <Probe end={end} />
    </Page>
  );
  const { rerender, unmount } = render(ui(2000));
  pass(200);
  const after = (ms: number) => (pass(ms), scrollY);
  return { after, unmount, scrollTo: progress.scrollTo, setEnd: (end: number) => rerender(ui(end)) };
}

test.each([
  [EVEN, 500],
  [{ duration: 1000, ease: 'easeInQuad' }, 250],
  [{ duration: 1000 }, 889],
  [{ duration: 2000, ease: 'linear', behavior: 'instant' }, 250],
  [{ duration: 0 }, 1000],
])('with %o it is at %i after half a second, arrives, and sleeps', (options, halfWay) => {
  const { after, scrollTo } = start();
  expect(scrollTo(0.5, options)).toBeUndefined();
  expect(Math.abs(after(500) - halfWay)).toBeLessThanOrEqual(1);
  expect([after(2000), vi.getTimerCount()]).toEqual([1000, 0]);
});

test.each(['wheel', 'keydown', 'touchstart', 'pointerdown'])('%s cancels it', (type) => {
  const { after, scrollTo } = start();
  scrollTo(0.5, EVEN);
  after(500);
  byId('page').dispatchEvent(new Event(type, { bubbles: true }));
  expect(after(2000)).toBe(500);
});

test.each([
  ['pointerdown', 'mousedown'],
  ['pointerdown', 'touchstart'],
  ['touchend', 'mousedown'],
])('from a handler of %s, the %s of the same press does not, and the next press does', (first, second) => {
  const { after, scrollTo } = start();
  const send = (type: string) => byId('page').dispatchEvent(new Event(type, { bubbles: true }));
  byId('page').addEventListener(first, () => scrollTo(0.5, EVEN), { once: true });
  [first, second].forEach(send);
  expect(after(500)).toBe(500);
  send('pointerdown');
  expect(after(2000)).toBe(500);
});

test('a later scroll wins, of ours or of another script', () => {
  const { after, scrollTo } = start();
  scrollTo(1, EVEN);
  after(500);
  scrollTo(0, EVEN);
  expect(after(500)).toBe(500);
  jump(3000);
  expect(after(2000)).toBe(3000);
});

test("it waits for another script's scrolling that is under way", () => {
  const { after, scrollTo } = start();
  jump(10);
  scrollTo(0.5, EVEN);
  for (let top = 20; top <= 200; top += 10) {
    jump(top);
    expect(after(10)).toBe(top);
  }
  expect(after(2000)).toBe(1000);
});

test('it follows keys that move on the way', async () => {
  const { after, scrollTo, setEnd } = start();
  scrollTo(0.5, EVEN);
  after(500);
  setEnd(3000);
  await Promise.resolve();
  expect(after(2000)).toBe(1500);
});

test('nothing runs on when the page is unmounted', async () => {
  const { after, scrollTo, unmount } = start();
  scrollTo(0.5, EVEN);
  after(100);
  unmount();
  await Promise.resolve();
  expect(vi.getTimerCount()).toBe(0);
});

test('under reduced motion it jumps', () => {
  fakeMedia(vi.spyOn, { 'reduced-motion': true });
  start().scrollTo(0.5, EVEN);
  expect(scrollY).toBe(1000);
});

test.each([
  [{ duration: NaN }, /duration cannot be "NaN"/],
  [{ ease: 'wobbly' }, /unknown ease "wobbly"/],
  [{ behavior: 'slow' }, /behavior cannot be "slow"/],
  [{ ease: () => JSON.parse('') }, /threw/],
])('%o is reported, and the page gets there', (options, message) => {
  const errors = listenTo('error');
  const { after, scrollTo } = start();
  scrollTo(0.5, options);
  expect([after(1000), errors(/"scrollTo"/)]).toEqual([1000, [expect.stringMatching(message)]]);
});
