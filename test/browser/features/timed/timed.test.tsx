import { render } from '@testing-library/react';
import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { BOX, FADE, opacity, Page, watched } from '../../../support/page.js';
import { placeOf, RISE } from '../../../support/scroll.js';

isolateFeature('timed', { alsoUses: ['hold-still'] });

/** Loose enough for a start that is a frame late. */
const about = (...values: number[]) => values.map((value) => expect.closeTo(value, 1));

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
