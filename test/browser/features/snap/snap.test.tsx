// `snap` never traps.
import { render } from '@testing-library/react';
import { SparkScroll } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { driveClock, jump, withScrollEvents } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { byId } from '../../../support/frames.js';
import { Page } from '../../../support/page.js';

isolateFeature('snap');

/** Starts at rest on the key 1600, and returns the way to make a gesture and see where it ends. */
function snapping() {
  const pass = driveClock();
  render(
    <Page>
      <SparkScroll timeline={{ 800: 0, 1600: 0, 2400: 0, 3200: 0 }} spark={{ snap: true }} />
    </Page>,
  );
  const send = (type: string) => byId('page').dispatchEvent(new Event(type, { bubbles: true }));
  function rest() {
    for (let step = 0; step < 200; step++) {
      const before = scrollY;
      pass(10);
      if (scrollY !== before) window.dispatchEvent(new Event('scroll'));
    }
    return scrollY;
  }
  jump(1600);
  rest();
  return (moves: number[], device = 'wheel') => {
    if (device === 'touch') send('touchstart');
    for (const move of moves) {
      if (device === 'wheel') send('wheel');
      jump(scrollY + move);
      pass(20);
    }
    if (device === 'touch') send('touchend');
    return rest();
  };
}

test.each([
  [[100], 2400],
  [[-100], 800],
  [[40], 2400],
  [[39], 1600],
  [[-39], 1600],
  [[15, 15, 15], 2400],
  [[100, -90], 1600],
  [[700], 2400],
])('a gesture of %j from a key ends at %d, and sleeps', (moves, end) => {
  const gesture = snapping();
  expect([gesture(moves), vi.getTimerCount()]).toEqual([end, 0]);
});

test.each(['wheel', 'touch'])('slow steps by %s go through every key, and out at the end', (device) => {
  const gesture = snapping();
  const ends = [100, 100, 100].map((move) => gesture([move], device));
  expect(ends).toEqual([2400, 3200, 3300]);
});

test('it snaps when the last finger lifts, also from an element that has been replaced', () => {
  const pass = withScrollEvents(driveClock());
  const ui = (key: number) => (
    <Page>
      <p id="touched" key={key} />
      <SparkScroll timeline={{ 0: 0, 800: 0 }} spark={{ snap: true }} />
    </Page>
  );
  const { rerender } = render(ui(1));
  const [first, second] = [byId('touched'), byId('page')];
  const send = (target: Element, type: string, fingers: number) =>
    target.dispatchEvent(Object.assign(new Event(type, { bubbles: true }), { touches: { length: fingers } }));
  send(first, 'touchstart', 1);
  send(second, 'touchstart', 2);
  jump(300);
  rerender(ui(2));
  send(second, 'touchend', 1);
  pass(2000);
  expect(scrollY).toBe(300);
  send(first, 'touchend', 0);
  pass(2000);
  expect(scrollY).toBe(800);
});
