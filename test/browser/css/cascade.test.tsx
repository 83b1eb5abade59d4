import * as React from 'react';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { SparkPin, SparkScroll } from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { byId, frames, matrixOf, scrollTo, until } from '../../support/frames.js';
import { DEVELOPMENT } from '../../support/mode.js';
import { addSheet, BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import {
  byEngine,
  collectReasons,
  COMPILES,
  handedOver,
  HOISTS,
  RESETS,
  SEES_FROZEN,
  settled,
  showHtml,
  watchOpacity,
  withFirstSheet,
} from './support.js';

const reasons = collectReasons();
const withSheet = (css: string) => onTestFinished(addSheet(css));
const box = (props: object = {}) => <SparkScroll id="box" style={BOX} timeline={FADE} {...props} />;
const page = (props: object = {}) => <Page>{box(props)}</Page>;

const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: { opacity: 1, y: 0 } };
const IN_AND_OUT = { topBottom: { opacity: 0 }, topCenter: { opacity: 1 }, bottomTop: { opacity: 0 } };
const ENTRANCE = { from: { opacity: 0, y: 40 }, to: { opacity: 1, y: 0 } };
const UTILITIES =
  '.utilities { animation-timing-function: ease-out; animation-duration: .3s; animation-delay: .15s; animation-direction: reverse }';

describe.runIf(COMPILES)('with no script', () => {
  test('utility classes do not retime a timeline or an entrance', async () => {
    withSheet(UTILITIES);
    await showHtml(
      <Page>
        {box({ className: 'utilities' })}
        {box({
          id: 'hero',
          className: 'utilities',
          timeline: ENTRANCE,
          spark: { duration: 8e5, autoplay: true },
        })}
      </Page>,
    );
    await scrollTo(1400);
    for (const animation of byId('hero').getAnimations()) animation.currentTime = 2e5;
    expect([opacity(), opacity('hero')]).toEqual([expect.closeTo(0.25, 2), expect.closeTo(0.25, 2)]);
  });

  test.each(RESETS)('a fade in and out can be read under %s', async (reset) => {
    withFirstSheet(reset);
    await showHtml(page({ timeline: IN_AND_OUT }));
    await scrollTo(1610);
    expect(opacity()).toBeGreaterThan(0.95);
  });

  test.each([
    ['a reveal', box({ timeline: RISE })],
    ['a timed reveal', box({ timeline: RISE, spark: { duration: 1 } })],
    [
      'a wipe',
      box({ timeline: { topBottom: { clipPath: 'inset(50%)' }, topTop: { clipPath: 'inset(0%)' } } }),
    ],
    [
      'the child of a pin',
      <SparkPin>{box({ timeline: { '50%': { opacity: 0 }, to: { opacity: 1 } } })}</SparkPin>,
    ],
  ])('%s inside overflow: hidden is shown whole', async (_, ui) => {
    await showHtml(
      <Page>
        <div style={{ overflow: 'hidden', height: 600, boxSizing: 'border-box', paddingTop: 500 }}>{ui}</div>
      </Page>,
    );
    await scrollTo(2100);
    const { transform, clipPath } = getComputedStyle(byId('box'));
    expect(opacity()).toBe(1);
    if (SEES_FROZEN) expect([new DOMMatrix(transform).isIdentity, clipPath]).toEqual([true, 'none']);
  });

  test('the last section is shown under html, body { overflow-x: hidden }', async () => {
    withSheet('html, body { overflow-x: hidden }');
    await showHtml(<Page at={4800}>{box()}</Page>);
    await scrollTo(4200);
    expect(opacity()).toBe(1);
  });

  test("a pin's child is drawn inside a stage with overflow: hidden", async () => {
    await showHtml(
      <Page>
        <SparkPin length={400}>
          <div style={{ overflow: 'hidden' }}>
            {box({ timeline: { from: { opacity: 0 }, to: { opacity: 1 } } })}
          </div>
        </SparkPin>
      </Page>,
    );
    await scrollTo(2100);
    expect(opacity()).toBeCloseTo(0.25, 2);
  });

  test('an element in view is exact at the top of the page, and at its end', async () => {
    await showHtml(
      <Page at={600}>
        {box()}
        {box({ id: 'bar', timeline: { 0: { opacity: 0.5 }, scrollEnd: { opacity: 0.75 } } })}
      </Page>,
    );
    for (const position of [0, 1, 2, 0]) {
      await scrollTo(position);
      expect(opacity()).toBeCloseTo(0.25, 2);
    }
    await scrollTo(4200);
    expect(opacity('bar')).toBeCloseTo(0.75, 2);
  });

  test.each([
    ['an entrance', ENTRANCE, { duration: 1, autoplay: true }, [[0, 0]]],
    [
      'number keys',
      { 0: { y: 30 }, 400: { y: 70 } },
      {},
      [
        [0, 30],
        [200, 50],
      ],
    ],
    [
      'three segments',
      { 0: { y: 10 }, 100: { y: 50 }, 200: { y: 30 }, 300: { y: 90 } },
      {},
      [
        [50, 30],
        [100, 50],
        [150, 40],
        [200, 30],
        [900, 90],
      ],
    ],
  ])('a centred element stays centred with %s', async (_, timeline, spark, expected) => {
    withSheet('.centred { width: 200px; transform: translateX(-50%) }');
    await showHtml(<Page at={0}>{box({ className: 'centred', timeline, spark })}</Page>);
    for (const [position, y] of expected) {
      await scrollTo(position);
      const { e, f } = matrixOf(byId('box'));
      expect([e, f]).toEqual([-100, expect.closeTo(y, 1)]);
    }
  });

  test("the page's own animation still brings its content", async () => {
    withSheet(
      '@keyframes appear { to { opacity: 1 } } .appears { opacity: 0; animation: appear 1ms forwards }',
    );
    await showHtml(page({ className: 'appears', timeline: { from: { y: 0 }, to: { y: 90 } } }));
    await until(() => opacity() === 1);
  });
});

describe('with script', () => {
  test('utility classes need no engine', async () => {
    withSheet(`${UTILITIES} .utilities { animation-fill-mode: none; animation-play-state: paused }`);
    await mount(page({ className: 'utilities' }));
    await settled();
    expect(opacity()).toBe(0);
    await scrollTo(1400);
    expect([opacity(), byEngine()]).toEqual([expect.closeTo(0.25, 2), !COMPILES]);
  });

  test.each(RESETS)('a fade in and out is exact under %s', async (reset) => {
    withFirstSheet(reset);
    await mount(page({ timeline: IN_AND_OUT }));
    await settled();
    await scrollTo(1900);
    expect(opacity()).toBeCloseTo(0.5, 2);
  });

  test.for([
    ['its own state', '[data-state=open] { animation: glow 1ms both }', 'box'],
    ['its own state, in a layer', '@layer base { [data-state=open] { animation: glow 1ms both } }', 'box'],
    ["an ancestor's state", '[data-state=open] #box { animation: glow 1ms both }', 'page'],
    ['focus', '#box:focus { animation: glow 1ms both }', ''],
  ])(
    'an animation that %s starts plays beside the timeline, with no blink',
    async ([, css, id], { skip }) => {
      withFirstSheet(`@keyframes glow { to { color: rgb(255, 0, 0) } } ${css}`);
      await mount(page({ tabIndex: 0 }));
      await scrollTo(1600);
      await settled();
      const seen = watchOpacity();
      if (id) byId(id).dataset.state = 'open';
      else byId('box').focus({ preventScroll: true });
      skip(!id && !byId('box').matches(':focus'), 'A window in the background has no focus.');
      await until(() => getComputedStyle(byId('box')).color === 'rgb(255, 0, 0)');
      await frames(3);
      expect(seen).toEqual([0.5]);
    },
  );

  test.each([
    ['backgroundImage', 'linear-gradient(0deg, #000, #fff)', 'linear-gradient(90deg, #fff, #000)'],
    ['filter', 'blur(8px)', 'brightness(2)'],
    ['color', 'oklch(0.6 0.2 30)', 'oklch(0.8 0.1 200)'],
    ['color', 'var(--warm)', 'blue'],
    ['boxShadow', '0 0 0 lab(50 60 20)', '0 8px 8px blue'],
  ])('%s blends from %s to %s as in the main entry', async (name, from, to) => {
    withSheet(':root { --warm: oklch(0.6 0.2 30) }');
    const timeline = { 1000: { [name]: from }, 2000: { [name]: to } };
    await mount(
      <Page>
        {box({ timeline })}
        <Main.SparkScroll id="main" style={BOX} timeline={timeline} />
      </Page>,
    );
    await settled();
    await scrollTo(1300);
    expect(getComputedStyle(byId('box'))[name]).toBe(getComputedStyle(byId('main'))[name]);
  });

  test('another element keeps a custom property that is named like its keyframes', async () => {
    withSheet('@keyframes sparkle { to { color: red } }');
    const onAnimationEnd = vi.fn();
    await mount(
      <Page>
        {box()}
        <p
          id="other"
          style={{ '--sparkle': 3, animation: 'sparkle 50ms' } as any}
          onAnimationEnd={onAnimationEnd}
        />
      </Page>,
    );
    await until(() => onAnimationEnd.mock.calls.length);
    expect(byId('other').style.getPropertyValue('--sparkle')).toBe('3');
  });

  test('after a reveal, the style prop can fix the element', async () => {
    const { rerender } = await mount(page({ timeline: RISE }));
    await scrollTo(1800);
    await settled();
    rerender(page({ timeline: RISE, style: { ...BOX, position: 'fixed', left: 70, top: 30 } }));
    expect(byId('box').getBoundingClientRect().left).toBe(70);
  });

  test.each([{}, { duration: 30 }])(
    'what has been released follows a class, with the options %j',
    async (spark) => {
      withSheet('.dimmed { opacity: 0.25 }');
      const { rerender } = await mount(page({ timeline: RISE, spark }));
      await settled();
      await scrollTo(1800);
      await until(() => getComputedStyle(byId('box')).transform === 'none');
      await frames(3);
      rerender(page({ timeline: RISE, spark, className: 'dimmed' }));
      await settled();
      expect(opacity()).toBe(0.25);
    },
  );

  test('a check shows in no frame', async () => {
    await mount(page());
    await scrollTo(1600);
    await settled();
    const seen = watchOpacity();
    byId('page').className = 'changed';
    await settled();
    expect(seen).toEqual([0.5]);
  });

  test('offsets that do nothing on a static element still do nothing at rest', async () => {
    await mount(page({ timeline: RISE, style: { ...BOX, left: 70 } }));
    await scrollTo(1800);
    await settled();
    expect(byId('box').getBoundingClientRect().left).toBe(0);
  });

  test("a parent's handlers do not hear our animations", async () => {
    const heard = vi.fn();
    await mount(
      <div onAnimationStart={heard} onAnimationEnd={heard}>
        <Page>
          {box({ timeline: RISE })}
          {box({ id: 'hero', timeline: ENTRANCE, spark: { duration: 30, autoplay: true } })}
          <SparkPin>{box({ id: 'pinned' })}</SparkPin>
          <SparkPin />
        </Page>
      </div>,
    );
    await until(() => opacity('hero') === 1);
    await scrollTo(1800);
    await settled();
    expect(heard).not.toHaveBeenCalled();
  });

  test.each([
    ['a strip', 'x'],
    ['a moving section', 'y'],
  ])('what the engine draws in %s is measured as in the main entry', async (_, axis) => {
    const gallery = ({ SparkPin, SparkScroll }: any, id: string) => (
      <div style={{ position: 'absolute', top: 1000, width: 1000 }}>
        {axis === 'x' ? (
          <SparkPin length={2000} style={{ overflowX: 'clip' }}>
            <SparkScroll
              style={{ display: 'flex', width: 'max-content' }}
              timeline={{ from: { x: 0 }, to: { x: -2000 } }}
            >
              <div style={{ width: 1500, height: 300 }} />
              <SparkScroll
                id={id}
                style={{ width: 500 }}
                timeline={{ startEnd: { opacity: 0 }, startCenter: { opacity: 1 } }}
                spark={{ axis }}
              />
            </SparkScroll>
          </SparkPin>
        ) : (
          <SparkScroll style={{ paddingTop: 1150 }} timeline={{ 0: { y: 200 }, 2000: { y: 300 } }}>
            <SparkScroll id={id} style={BOX} timeline={FADE} callback={() => {}} />
          </SparkScroll>
        )}
      </div>
    );
    await mount(
      <Page>
        {gallery(Css, 'box')}
        {gallery(Main, 'main')}
      </Page>,
    );
    await handedOver();
    await settled();
    await scrollTo(1750);
    expect([opacity(), opacity('main')]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(0.5, 2)]);
  });

  test('topTop to bottomBottom needs no engine while the element is taller than the viewport', async () => {
    const timeline = { topTop: { opacity: 0 }, bottomBottom: { opacity: 1 } };
    await mount(page({ timeline, style: {}, children: <div id="content" style={{ height: 1800 }} /> }));
    await scrollTo(2250);
    await settled();
    expect([opacity(), byEngine()]).toEqual([expect.closeTo(0.25, 2), !COMPILES]);

    byId('content').style.height = '400px';
    await handedOver();
    await scrollTo(1700);
    expect(opacity()).toBeCloseTo(0.75, 2);
    if (COMPILES && DEVELOPMENT)
      expect(reasons).toEqual([expect.stringContaining('not in the order in which they are written')]);
  });

  test.runIf(COMPILES)('a sheet that a router takes out of the head comes back', async () => {
    await mount(page());
    await scrollTo(1600);
    await settled();
    for (const sheet of document.querySelectorAll('style[data-precedence=spark]')) sheet.remove();
    await settled();
    expect([opacity(), byEngine()]).toEqual([expect.closeTo(0.5, 2), false]);
  });

  test('a getter that throws is reported, and the rest work', async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const timeline = {
      get topTop(): never {
        throw Error('No luck');
      },
    };
    await mount(
      <Page>
        {box()}
        {box({ id: 'bad', timeline })}
      </Page>,
    );
    await scrollTo(1600);
    await settled();
    expect([opacity(), String(error.mock.calls)]).toEqual([
      expect.closeTo(0.5, 2),
      expect.stringContaining('No luck'),
    ]);
  });
});

describe.runIf(HOISTS)('an entrance', () => {
  const hero = (props: object = {}, duration = 50) =>
    box({ timeline: ENTRANCE, spark: { duration, autoplay: true }, ...props });

  test.each([
    ['hidden', (isAway: boolean) => <div hidden={isAway}>{hero()}</div>],
    [
      'moved',
      (isAway: boolean) =>
        isAway ? [<p key="p" />, <div key="d">{hero()}</div>] : [<div key="d">{hero()}</div>, <p key="p" />],
    ],
    ...(React.Activity
      ? [
          [
            'in a hidden Activity',
            (isAway: boolean) => (
              <React.Activity mode={isAway ? 'hidden' : 'visible'}>{hero()}</React.Activity>
            ),
          ] as const,
        ]
      : []),
  ])('does not play again after it has been %s', async (_, ui) => {
    const { rerender } = await mount(ui(false));
    await until(() => byId('box').hasAttribute('data-spark-played'));
    const seen = watchOpacity();
    rerender(ui(true));
    await frames(3);
    rerender(ui(false));
    await settled();
    expect(seen).toEqual([1]);
  });

  test.each([
    ['a transform of its own', { style: { transform: 'translateX(-50%)' } }],
    ['a callback', { callback() {} }],
  ])('runs on when it gets %s half-way', async (_, props) => {
    await import('../../../src/css/engine/engine.js');
    const { rerender } = await mount(hero({}, 600));
    const seen = watchOpacity();
    await until(() => opacity() > 0.2);
    rerender(hero(props, 600));
    await handedOver();
    await frames(3);
    expect([seen, opacity()]).toEqual([[...seen].sort(), 1]);
  });

  test('that needs the engine plays from the server HTML all the same', async () => {
    await showHtml(hero({ callback() {} }, 8e5));
    expect(opacity()).toBeLessThan(0.1);
  });

  test('releases its styles at its end', async () => {
    await mount(hero());
    await until(() => getComputedStyle(byId('box')).transform === 'none');
    expect(byEngine()).toBe(false);
  });
});
