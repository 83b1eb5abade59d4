// The hooks' `duration`, `delay`, `trigger` and `autoplay`.
import { render } from '@testing-library/react';
import { useEffect, useRef } from 'react';
import { useScrollProgress } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { BOX, Page } from '../../../support/page.js';

isolateFeature('timed', { alsoUses: ['page-end', 'progress-hooks'] });

/** Loose enough for a start that is a frame late. */
const about = (value: number) => expect.toSatisfy((actual: number) => Math.abs(actual - value) <= 2);

/** Returns the way to scroll, wait, and read the count. */
function counter(options: object, wrap = (ui: any) => <Page>{ui}</Page>) {
  let count = NaN;
  function Counter() {
    const target = useRef<HTMLDivElement>(null);
    const timeline = { from: { n: 0 }, to: { n: 100 } };
    const progress = useScrollProgress({ target, timeline, duration: 1000, ...options });
    useEffect(() => progress.subscribe(({ values }) => (count = values.n)), [progress]);
    return <div ref={target} style={BOX} />;
  }
  const pass = driveClock();
  render(wrap(<Counter />), { reactStrictMode: true });
  return (position: number, ms: number) => (jump(position), pass(ms), count);
}

test('duration counts up on entering, ends exactly, and counts back', () => {
  const go = counter({});
  expect([go(1100, 500), go(1300, 500), go(1300, 700), vi.getTimerCount()]).toEqual([0, about(50), 100, 0]);
  expect([go(1100, 250), go(1100, 800)]).toEqual([about(75), 0]);
});

test('trigger and delay say when, and once keeps the total', () => {
  const go = counter({ trigger: 'topCenter', delay: 300, once: true });
  expect([go(1500, 2000), go(1700, 290), go(1700, 510), go(0, 2000)]).toEqual([0, 0, about(50), 100]);
});

test('autoplay plays at mount, with or without a target', () => {
  const go = counter({ autoplay: true, target: undefined });
  expect([go(0, 500), go(0, 600)]).toEqual([about(50), 100]);
});

test('autoplay plays on a page that cannot scroll', () => {
  const go = counter({ autoplay: true, target: undefined }, (ui) => ui);
  expect([go(0, 500), go(0, 600)]).toEqual([about(50), 100]);
});

test('a trigger that scrolling cannot reach plays at the end of the page', () => {
  const go = counter({ trigger: 'topTop' }, (ui) => <div style={{ paddingTop: 2000 }}>{ui}</div>);
  expect([go(1390, 1100), go(9999, 1100)]).toEqual([0, 100]);
});
