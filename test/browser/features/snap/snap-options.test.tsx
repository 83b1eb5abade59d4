import { render } from '@testing-library/react';
import { useScrollProgress } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { driveClock, jump, withScrollEvents } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { byId } from '../../../support/frames.js';
import { opacity, Page, watched } from '../../../support/page.js';

isolateFeature('snap', { alsoUses: ['timed', 'selectors', 'stagger', 'progress-hooks'] });

function start(content: (SparkScroll: any) => any, options?: object) {
  const pass = withScrollEvents(driveClock());
  const { SparkScroll, errors } = watched(options);
  render(<Page at={800}>{content(SparkScroll)}</Page>);
  const send = (type: string) => byId('page').dispatchEvent(new Event(type, { bubbles: true }));
  /** Scrolls after these events, and returns where the page comes to rest. */
  function restFrom(position: number, ...types: string[]) {
    types.forEach(send);
    jump(position);
    pass(2000);
    return scrollY;
  }
  return { pass, errors, restFrom };
}

const steps = (snap: unknown) => (SparkScroll: any) => (
  <SparkScroll timeline={{ 800: 0, 1600: 0, 2400: 0 }} spark={{ snap }} />
);
const SCREEN = { height: 800 };

test.each([
  [{ duration: 1000, ease: 'linear' }, 1450],
  [{ duration: 1000, ease: 'easeInQuad' }, 1375],
  [{ duration: 2000, ease: (t: number) => t }, 1375],
  [{ duration: 0 }, 1600],
  [{}, 1600],
])('with %o, half a second into the glide the page is at %i', (snap, position) => {
  const { pass } = start(steps(snap));
  jump(1300);
  pass(150 + 500);
  expect(scrollY).toBe(position);
  pass(2000);
  expect(scrollY).toBe(1600);
});

test.each([
  [{ duration: -1 }, /duration cannot be "-1"/, 1300],
  [{ ease: 'wobbly' }, /unknown ease "wobbly"/, 1300],
  [{ snapTo: 0.5 }, /has no option "snapTo"/, 1300],
  [[0, 0.5], /cannot be a list/, 1300],
  [{ ease: () => JSON.parse('') }, /threw/, 1600],
])('%o is reported', (snap, message, end) => {
  const { errors, restFrom } = start(steps(snap));
  expect([restFrom(1300), errors]).toEqual([end, [expect.stringMatching(message)]]);
  expect(errors[0]).toContain('"spark.snap"');
});

test.each([
  [[], 1600],
  [['mousedown', 'mouseup', 'click'], 1600],
  [['wheel'], 2400],
  [['touchstart', 'touchend'], 2400],
])('100px on from a key, after %j, ends at %i', (types, end) => {
  const { restFrom } = start(steps(true));
  restFrom(1600, 'wheel');
  expect(restFrom(1700, ...types)).toBe(end);
});

test.each([
  [
    'sections',
    (SparkScroll: any) =>
      [0, 1, 2].map((key) => (
        <SparkScroll key={key} style={SCREEN} timeline={{ topTop: 0 }} spark={{ snap: true }} />
      )),
  ],
  [
    'matches that anchor themselves',
    (SparkScroll: any) => (
      <SparkScroll timeline={{ '& section': { topTop: 0, anchor: 'self' } }} spark={{ snap: true }}>
        {[0, 1, 2].map((key) => (
          <section key={key} style={SCREEN} />
        ))}
      </SparkScroll>
    ),
  ],
])('%s with one key each form one list', (_, content) => {
  const { restFrom } = start(content);
  expect([700, 1300, 900, 2500].map((position) => restFrom(position))).toEqual([700, 1600, 800, 2500]);
  restFrom(800);
  expect([1, 2, 3].map(() => restFrom(scrollY + 100, 'wheel'))).toEqual([1600, 2400, 2500]);
});

test('a story between two sections is not skipped', () => {
  const { restFrom } = start((SparkScroll) =>
    [{ 800: 0 }, { 1600: 0, 2000: 0 }, { 3000: 0 }].map((timeline, key) => (
      <SparkScroll key={key} timeline={timeline} spark={{ snap: true }} />
    )),
  );
  restFrom(800);
  expect([1, 2, 3].map(() => restFrom(scrollY + 100, 'wheel'))).toEqual([1600, 2000, 3000]);
});

test('a host snaps to the keys of its selectors, and not to each turn of a stagger', () => {
  const timeline = {
    '& h2': { 800: 0, 1600: 0 },
    '& p': { 1600: { x: 0 }, 2400: { x: 9 }, stagger: '100%' },
  };
  const { restFrom } = start((SparkScroll) => (
    <SparkScroll timeline={timeline} spark={{ snap: true }}>
      <h2 />
      <p />
      <p />
    </SparkScroll>
  ));
  expect([900, 1500, 2050].map((position) => restFrom(position))).toEqual([800, 1600, 2400]);
});

test('with a trigger it snaps to where the timeline is played', () => {
  const { restFrom } = start(
    (SparkScroll) => (
      <SparkScroll
        id="box"
        style={SCREEN}
        timeline={{ from: { opacity: 0 }, '50%': 0, to: { opacity: 1 } }}
        spark={{ snap: true, duration: 100, trigger: [1000, 2000] }}
      />
    ),
    { compositor: false },
  );
  expect([restFrom(500), opacity()]).toEqual([500, 0]);
  expect([restFrom(1200), opacity()]).toEqual([1001, 1]);
  expect([restFrom(1800), opacity()]).toEqual([2000, 1]);
});

test("it waits for a hook's glide, however slow", () => {
  let progress: any;
  const Probe = () => void (progress = useScrollProgress({ range: [0, 4000] }));
  const { pass, restFrom } = start((SparkScroll) => (
    <>
      {steps(true)(SparkScroll)}
      <Probe />
    </>
  ));
  restFrom(800);
  progress.scrollTo(0.75, { duration: 2000, ease: 'steps(4)' });
  pass(3000);
  expect(scrollY).toBe(3000);
});
