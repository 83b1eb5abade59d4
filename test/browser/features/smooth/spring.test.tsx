import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { opacity, Page, watched } from '../../../support/page.js';

isolateFeature('smooth', { alsoUses: ['reduced-motion'] });

/** Opacity is the drawn position over 4000. */
function show(spark: object, frameLength = 4) {
  const pass = driveClock(frameLength);
  const { SparkScroll, errors } = watched();
  const ui = () => (
    <Page>
      <SparkScroll
        id="box"
        timeline={{ 0: { opacity: 0 }, 4000: { opacity: 1 } }}
        spark={structuredClone(spark)}
      />
    </Page>
  );
  const { rerender } = render(ui());
  return { pass, errors, renderAgain: () => rerender(ui()) };
}

/** The oracle: Newton's law in tiny steps. Returns the share of a jump that is covered after `ms`. */
function covered(ms: number, { stiffness = 100, damping = 10, mass = 1 }) {
  const step = 0.00001;
  let [share, speed] = [0, 0];
  for (let time = 0; time < ms / 1000; time += step) {
    speed += ((stiffness * (1 - share) - damping * speed) / mass) * step;
    share += speed * step;
  }
  return share;
}
function expectNear(value: number) {
  expect(Math.abs(opacity() - value), `${opacity()} for ${value}`).toBeLessThan(0.015);
}

test.each([
  [{}],
  [{ stiffness: 100, damping: 20 }],
  [{ damping: 50 }],
  [{ stiffness: 200, damping: 15, mass: 2 }],
])('the spring %j follows the law, lands exactly, and sleeps', (smooth) => {
  const { pass, errors } = show({ smooth });
  jump(2000);
  for (let time = 120; time <= 720; time += 120) {
    pass(120);
    expectNear(covered(time, smooth) / 2);
  }
  pass(10_000);
  expect([opacity(), vi.getTimerCount(), errors]).toEqual([0.5, 0, []]);
});

test.each([4, 20, 40])(
  'keeps its speed through a second jump and a render, with frames of %d ms',
  (frameLength) => {
    const { pass, renderAgain } = show({ smooth: {} }, frameLength);
    jump(2000);
    pass(120);
    jump(1000);
    renderAgain();
    pass(120);
    expectNear(covered(240, {}) / 2 - covered(120, {}) / 4);
  },
);

test('a very stiff spring settles with slow frames', () => {
  const { pass } = show({ smooth: { stiffness: 100_000, damping: 300 } }, 100);
  jump(2000);
  pass(1000);
  expect([opacity(), vi.getTimerCount()]).toEqual([0.5, 0]);
});

test('has nothing to catch up at mount', () => {
  render(<div style={{ position: 'absolute', width: 1, height: 5000 }} />);
  jump(1000);
  const { pass } = show({ smooth: {} });
  expect(opacity()).toBe(0.25);
  pass(100);
  expect(opacity()).toBe(0.25);
});

test('is off under reduced motion', () => {
  show({ smooth: {}, reducedMotion: 'always' });
  jump(2000);
  expect(opacity()).toBe(0.5);
});

test.each([
  { stiffness: 0 },
  { stiffness: -1 },
  { damping: 0 },
  { mass: 0 },
  { mass: NaN },
  { damping: '9' },
  { stifness: 9 },
])('the bad spring %o is reported, and the timeline still arrives and sleeps', (smooth) => {
  const { pass, errors } = show({ smooth });
  jump(2000);
  pass(10_000);
  expect([opacity(), vi.getTimerCount(), errors]).toEqual([0.5, 0, [expect.stringContaining('smooth')]]);
});
