// `spark.stepped`.
import { render } from '@testing-library/react';
import { useRef } from 'react';
import { SparkScroll, SparkText, useScrollValue } from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, test, vi } from 'vitest';
import { driveClock, jump, withScrollEvents } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, matrixOf, opacityOf, scrollTo } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { BOX, mount, opacity, Page, watched } from '../../../support/page.js';
import { DRAWERS, listenTo, soon } from '../../../support/scroll.js';
import { HOISTS } from '../../css/support.js';

isolateFeature('stepped', {
  alsoUses: [
    'compositor',
    'css-entry',
    'hold-still',
    'print',
    'progress-hooks',
    'selectors',
    'snap',
    'stagger',
    'warnings',
  ],
});

/** On the standard page, its keys lie at 1200, 1300 and 2100. */
const TWO_WAY = {
  topBottom: { opacity: 0, y: 60 },
  'topBottom+100': 'own',
  'bottomTop-100': { opacity: 0, y: -60 },
} as const;
const STORY = { 100: { x: 0 }, 110: { x: 100 }, 900: { x: 300 }, 1000: { x: 400 } };
const STEPPED = { stepped: true, duration: 1000 };
const QUICK = { stepped: true, duration: 50 };

const x = (id = 'box') => matrixOf(byId(id)).e;
const look = (id = 'box') => [opacity(id), matrixOf(byId(id)).f];
/** Loose enough for a start that is a frame late. */
const about = (value: number) => expect.toSatisfy((actual: number) => Math.abs(actual - value) < 6);

const page = (timeline: any, spark: object = {}, Box: any = SparkScroll, at?: number) => (
  <Page at={at}>
    <Box id="box" style={BOX} timeline={timeline} spark={{ ...STEPPED, ...spark }} />
  </Page>
);

/** Renders on a driven clock, and returns the way to scroll and then wait. */
function play(ui: any) {
  const pass = driveClock();
  const { rerender } = render(ui, { reactStrictMode: true });
  const go = (position: number, ms: number) => (jump(position), pass(ms));
  return { go, pass, rerender };
}

test.each(DRAWERS)(
  'with %s, it enters from the side that the user comes from',
  async (_, { SparkScroll }) => {
    await mount(page(TWO_WAY, QUICK, SparkScroll));
    for (const [position, ...expected] of [
      [1250, 0, 60],
      [2000, 1, 0],
      [2150, 0, -60],
      [1350, 1, 0],
      [0, 0, 60],
    ]) {
      await scrollTo(position!);
      await soon(() => expect(look()).toEqual(expected), 200);
    }
  },
);

test('on its own keyframe it leaves no style behind, and the browser plays the way there', async () => {
  await mount(page(TWO_WAY, { duration: 300 }));
  await scrollTo(1700);
  expect(byId('box').getAnimations().length).toBeGreaterThan(0);
  await soon(
    () => expect([byId('box').style.cssText, byId('box').getAnimations()]).toEqual(['height: 200px;', []]),
    200,
  );
});

test('snap stops where a state has begun', () => {
  const pass = withScrollEvents(driveClock());
  render(page(STORY, { snap: true }));
  jump(800);
  pass(2500);
  expect([scrollY, x()]).toEqual([901, 300]);
});

test('each new state takes the duration, however far its key is, and then all sleeps', () => {
  const { go, pass } = play(page(STORY));
  go(120, 500);
  expect(x()).toEqual(about(50));
  go(880, 600);
  expect([x(), vi.getTimerCount()]).toEqual([100, 0]);
  go(950, 500);
  expect(x()).toEqual(about(200));
  pass(600);
  go(500, 250);
  expect(x()).toEqual(about(250));
});

test('several keys at once take one duration', () => {
  const { go, pass } = play(page({ 100: { x: 0 }, 500: { x: 100 }, 900: { x: 300 }, 1000: { x: 400 } }));
  go(950, 500);
  expect(x()).toEqual(about(100));
  pass(520);
  expect(x()).toBe(300);
});

test('it turns back from where it is', () => {
  const { go, pass } = play(page(STORY));
  go(500, 400);
  go(0, 200);
  expect(x()).toEqual(about(20));
  pass(220);
  expect(x()).toBe(0);
});

test('once never goes back, and delay waits only before a move forwards', () => {
  const { go, rerender } = play(page(STORY, { delay: 300 }));
  go(500, 1400);
  go(950, 290);
  expect(x()).toBe(100);
  go(950, 1100);
  go(500, 500);
  expect(x()).toEqual(about(200));
  rerender(page(STORY, { once: true }));
  go(950, 2000);
  go(0, 2000);
  expect(x()).toBe(300);
});

test('when its keys move, a move under way goes on, and a state at rest stays', () => {
  const { go, pass, rerender } = play(page(TWO_WAY));
  go(1700, 500);
  rerender(page(TWO_WAY, {}, SparkScroll, 2200));
  pass(250);
  expect(look()[1]).toEqual(about(15));
  pass(300);
  rerender(page(TWO_WAY, {}, SparkScroll, 1900));
  expect(look()).toEqual([1, 0]);
});

test.each([
  ['in view plays from the state before', 1700, {}, [0, 60], [1, 0]],
  ['with initial: false starts in its state', 1700, { initial: false }, [1, 0], [1, 0]],
  ['out of sight starts in its state', 3000, {}, [0, -60], [0, -60]],
])('one that mounts %s', (_, position, spark, first, last) => {
  const { go, pass, rerender } = play(<Page />);
  go(position, 0);
  rerender(page(TWO_WAY, spark));
  expect(look()).toEqual(first);
  pass(1100);
  expect(look()).toEqual(last);
});

test('the actions of a key run on arriving at its state, and on leaving it backwards', () => {
  const log: string[] = [];
  const told = (key: number) => ({ x: key, 'onDown,onUp': (way: string) => log.push(`${way} ${key}`) });
  const { go, pass } = play(page({ 100: told(100), 200: told(200), 300: told(300) }));
  go(250, 900);
  expect(log.splice(0)).toEqual(['onDown 100']);
  pass(200);
  expect(log.splice(0)).toEqual(['onDown 200']);
  go(150, 1100);
  expect(log.splice(0)).toEqual(['onUp 200']);
  go(0, 20);
  expect(log).toEqual(['onUp 100']);
});

test('each selector has the states of its own keyframes', () => {
  const { go } = play(
    <SparkScroll
      spark={STEPPED}
      style={{ height: 5000 }}
      timeline={{ '& #a': { 100: { x: 0 }, 900: { x: 80 } }, '& #b': { 100: { x: 0 }, 500: { x: 40 } } }}
    >
      <p id="a" />
      <p id="b" />
    </SparkScroll>,
  );
  go(600, 1100);
  expect([x('a'), x('b')]).toEqual([0, 40]);
  go(950, 500);
  expect([x('a'), x('b')]).toEqual([about(40), 40]);
});

test('the words of a text take turns by stagger, and all leave', () => {
  const { go, pass } = play(
    <Page>
      <SparkText id="box" style={BOX} timeline={{ ...TWO_WAY, stagger: 400 }} spark={STEPPED}>
        One two three
      </SparkText>
    </Page>,
  );
  const words = () =>
    [...document.querySelectorAll('[data-spark-piece]')].map((word) => 100 * opacityOf(word));
  go(1700, 900);
  expect(words()).toEqual([90, 50, 10].map(about));
  pass(1000);
  expect(words()).toEqual([100, 100, 100]);
  go(2150, 2000);
  expect([words(), vi.getTimerCount()]).toEqual([[0, 0, 0], 0]);
});

test('a stagger by share still leaves every match in the same state', () => {
  const { go } = play(
    <Page>
      <SparkScroll style={BOX} timeline={{ '& p': { ...TWO_WAY, stagger: '50%' } }} spark={STEPPED}>
        <p id="a" />
        <p id="b" />
      </SparkScroll>
    </Page>,
  );
  go(1350, 2000);
  expect([look('a'), look('b')]).toEqual([
    [1, 0],
    [1, 0],
  ]);
});

test('a hook rests on exactly the values of a keyframe', async () => {
  function Zoom() {
    const target = useRef<HTMLDivElement>(null);
    const timeline = { 100: { zoom: 1 }, 110: { zoom: 3 }, 120: { zoom: 1000 } };
    return (
      <div id="box" ref={target}>
        {useScrollValue(({ values }) => values.zoom, { target, timeline, ...QUICK })}
      </div>
    );
  }
  await mount(
    <Page>
      <Zoom />
    </Page>,
  );
  await scrollTo(115);
  await soon(() => expect(byId('box').textContent).toBe('3'), 200);
});

test('on /css the engine draws it, and says why', async () => {
  await mount(page(TWO_WAY, QUICK, Css.SparkScroll));
  await scrollTo(2150);
  await expect.poll(() => look()).toEqual([0, -60]);
  // On React 18 the engine draws every element of /css.
  if (HOISTS) expect(byId('box').dataset.sparkEngine).toContain('stepped');
});

describe('nothing is lost', () => {
  const last = (timeline: any, spark: object = {}) => (
    <>
      <div style={{ height: 2000 }} />
      <SparkScroll
        id="box"
        style={{ height: 80, overflow: 'clip' }}
        timeline={timeline}
        spark={{ ...STEPPED, ...spark }}
      >
        Text
      </SparkScroll>
    </>
  );
  const FADES = { topBottom: { opacity: 0 }, topCenter: { opacity: 0.9 }, topTop: { opacity: 0 } };

  test.each([
    ['its own look', { topBottom: { opacity: 0.5 }, topCenter: 'own', topTop: { opacity: 0.4 } }, {}, 1],
    ['the first state that shows it', FADES, {}, 0.9],
    ['no other state, with clamp: false', FADES, { clamp: false }, 0],
    ['its last state, with clamp: true', { ...FADES, topTop: { opacity: 0.7 } }, { clamp: true }, 0.7],
  ])('at the end of the page it goes on to %s', (_, timeline, spark, expected) => {
    const { go } = play(last(timeline, spark));
    go(1270, 1100);
    if (!('clamp' in spark)) expect(opacity()).toBeLessThan(0.6);
    go(9999, 1100);
    expect(opacity()).toBe(expected);
  });

  test('at the end of the page a story gets to its last step', () => {
    const { go } = play(
      <div style={{ paddingTop: 2000 }}>
        <p id="first" style={{ height: 600 }} />
        <p id="last" style={{ height: 100 }} />
        <SparkScroll
          id="box"
          style={{ position: 'fixed', top: 0 }}
          timeline={{ 0: { x: 0 }, '#first topCenter': { x: -300 }, '#last topCenter': { x: -600 } }}
          spark={STEPPED}
        />
      </div>,
    );
    go(1800, 1100);
    expect(x()).toBe(-300);
    go(9999, 1100);
    expect(x()).toBe(-600);
  });

  test('on a page too short for its key, a header stays in its first state', () => {
    const { pass } = play(
      <SparkScroll id="box" timeline={{ 0: { x: 10 }, 400: { x: 50 } }} spark={STEPPED} />,
    );
    pass(1100);
    expect(x()).toBe(10);
  });

  test('under reduced motion it fades in its own place', () => {
    const { go } = play(page(TWO_WAY, { reducedMotion: 'always' }));
    expect(look()).toEqual([0, 0]);
    go(1700, 1100);
    expect(look()).toEqual([1, 0]);
  });

  test('the focus shows it, and does not take it on to a state that hides it', () => {
    const { go, pass } = play(
      <Page>
        <SparkScroll.button
          id="box"
          style={{ ...BOX, display: 'block' }}
          timeline={TWO_WAY}
          spark={STEPPED}
        />
      </Page>,
    );
    go(1250, 0);
    byId('box').focus({ preventScroll: true });
    byId('box').dispatchEvent(new Event('focusin', { bubbles: true }));
    pass(1100);
    expect(look()).toEqual([1, 0]);
    go(2150, 1100);
    expect(look()).toEqual([1, 0]);
  });

  test('on paper it shows', async () => {
    await mount(page(TWO_WAY));
    dispatchEvent(new Event('beforeprint'));
    const printed = look();
    dispatchEvent(new Event('afterprint'));
    await frames();
    expect([printed, look()]).toEqual([
      [1, 0],
      [0, 60],
    ]);
  });
});

test('a value that is no boolean is reported, and the timeline plays as without it', () => {
  const { errors, SparkScroll } = watched();
  const { go } = play(page(STORY, { stepped: 3 }, SparkScroll));
  go(120, 1100);
  expect([x(), errors]).toEqual([400, [expect.stringContaining('"spark.stepped": cannot be "3"')]]);
});

test.runIf(DEVELOPMENT).each([
  [{ duration: 0 }, /spark.stepped.*Set spark.duration/],
  [{ trigger: 'topCenter' }, /spark.trigger.*spark.stepped/],
  [{ autoplay: true }, /spark.autoplay.*spark.stepped/],
  [{ rewind: 'reset' }, /spark.rewind.*spark.stepped/],
])('with %j it warns', async (spark, message) => {
  const warnings = listenTo('warn');
  await mount(page(TWO_WAY, spark));
  await soon(() => expect(warnings()).toEqual([expect.stringMatching(message)]));
});
