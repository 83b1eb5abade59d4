import { render } from '@testing-library/react';
import { SparkScroll } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { BOX, opacity, Page, watched } from '../../../support/page.js';

isolateFeature('timed');

/** The box is in view from 1200 to 2200. Returns the way to scroll, wait, and read it. */
function play(spark: object, startAt = 0) {
  const pass = driveClock();
  const ui = (box?: any) => <Page>{box}</Page>;
  const { rerender } = render(ui());
  jump(startAt);
  rerender(
    ui(
      <SparkScroll
        id="box"
        style={BOX}
        timeline={{ from: { opacity: 0 }, to: { opacity: 1 } }}
        spark={{ duration: 1000, ...spark }}
      />,
    ),
  );
  return (position: number, ms: number) => {
    jump(position);
    pass(ms);
    return Math.round(opacity() * 20) / 20;
  };
}

test('trigger starts it, wherever its keys are', () => {
  const at = play({ trigger: 3500 });
  expect([at(3400, 500), at(3600, 500), at(3600, 600), at(3400, 250)]).toEqual([0, 0.5, 1, 0.75]);
});

test('with a pair it is played between the two, and goes back at either end', () => {
  const at = play({ trigger: ['topCenter', 'topTop'] });
  expect([at(1500, 500), at(1700, 1100), at(2100, 500), at(1900, 250), at(1500, 1100)]).toEqual([
    0, 1, 0.5, 0.75, 0,
  ]);
});

test('with a pair and once it stays played', () => {
  const at = play({ trigger: ['topCenter', 'topTop'], once: true });
  expect([at(1700, 1100), at(2100, 500), at(0, 500)]).toEqual([1, 1, 1]);
});

test('a trigger at the end of the page is reached', () => {
  expect(play({ trigger: 'scrollEnd' })(4200, 500)).toBe(0.5);
});

test("rewind: 'reset' goes back at once, and only out of sight", () => {
  const at = play({ trigger: 'topCenter', rewind: 'reset' });
  expect([at(1700, 500), at(1400, 250), at(1300, 500), at(1150, 0), at(1400, 500), at(1700, 500)]).toEqual([
    0.5, 0.75, 1, 0, 0, 0.5,
  ]);
});

test('with a pair it resets beyond the far end too', () => {
  const at = play({ trigger: ['topCenter', 'topTop'], rewind: 'reset' });
  expect([at(1700, 1100), at(2100, 500), at(2250, 0)]).toEqual([1, 1, 0]);
});

test.each([
  [{ initial: false }, 1700, 1],
  [{}, 1700, 0.25],
  [{ initial: false, autoplay: true }, 1700, 0.25],
])('with %j, one that mounts at %i is soon at %d', (spark, position, value) => {
  expect(play({ trigger: 'topCenter', ...spark }, position)(position, 250)).toBe(value);
});

test('with initial: false, one whose trigger lies ahead still plays', () => {
  expect(play({ trigger: 'topCenter', initial: false })(1700, 500)).toBe(0.5);
});

test.each([
  [{ trigger: 'topCentre' }, '"spark.trigger": "topCentre": unknown key'],
  [{ trigger: ['topTop'] }, '"spark.trigger": cannot be'],
  [{ rewind: 'restart' }, '"spark.rewind": cannot be "restart"'],
  [{ initial: 'no' }, '"spark.initial": cannot be "no"'],
])('%j is reported, and the first key starts it', (spark, message) => {
  const pass = driveClock();
  const { SparkScroll, errors } = watched();
  render(
    <Page>
      <SparkScroll
        id="box"
        style={BOX}
        timeline={{ from: { opacity: 0 }, to: { opacity: 1 } }}
        spark={{ duration: 100, ...spark }}
      />
    </Page>,
  );
  jump(1300);
  pass(200);
  expect([errors, opacity()]).toEqual([[expect.stringContaining(message)], 1]);
});
