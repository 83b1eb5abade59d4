import * as Main from 'spark-scroll-react';
import { SparkPin, SparkScroll, SparkText } from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { byId, frames, opacityOf, scrollTo, until } from '../../support/frames.js';
import { addSheet, BOX, mount, opacity, Page } from '../../support/page.js';
import {
  byEngine,
  collectReasons,
  COMPILES,
  handedOver,
  HOISTS,
  settled,
  showHtml,
  TRIGGERS,
  watchOpacity,
} from './support.js';

collectReasons();

const IN = { from: { opacity: 0, y: 20 }, to: 'own' } as const;
const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: 'own' } as const;
const TIMED = { duration: 100, trigger: 'topCenter', once: true } as const;

const box = (props: object) => <SparkScroll id="box" style={{ height: 50 }} children="Text" {...props} />;
const scrubbed = box({ timeline: RISE });
const timed = box({ timeline: IN, spark: TIMED });
const REVEALS = [
  ['scrubbed', scrubbed, COMPILES],
  ['timed', timed, TRIGGERS],
] as const;

const withFooter = (ui: any, footer = 100, above = 2000) => (
  <>
    <div id="above" style={{ height: above }} />
    {ui}
    <div id="footer" style={{ height: footer }} />
  </>
);
const toEnd = () => scrollTo(1e6);
const reason = () => byId('box').getAttribute('data-spark-engine');
const rises = (seen: number[]) => expect(seen).toEqual([...seen].sort());

describe.each(REVEALS)('a %s reveal', (_, ui, isCompiled) => {
  test('above a short footer ends with the page', async () => {
    await mount(withFooter(ui));
    await handedOver();
    expect(opacity()).toBe(0);
    await toEnd();
    await until(() => opacity() === 1);
    if (isCompiled) expect(reason()).toContain('the page ends before');
  });

  test.runIf(isCompiled)('whose key is just in reach needs no engine', async () => {
    await mount(withFooter(ui, 351));
    await settled();
    await toEnd();
    await until(() => opacity() === 1);
    expect([byEngine(), reason()]).toEqual([false, null]);
  });

  test.runIf(isCompiled)('that is far away sends for the engine only when it comes near', async () => {
    await mount(withFooter(ui, 100, 6000));
    await settled();
    expect(byEngine()).toBe(false);
    await scrollTo(4000);
    await handedOver();
  });

  test.each([
    ['the footer shrinks', () => void (byId('footer').style.height = '0')],
    ['it moves below the footer', () => byId('box').before(byId('footer'))],
    ['the window grows', () => page.viewport(1000, 1200)],
  ])('ends with the page after %s, with no blink', async (_, change) => {
    onTestFinished(() => page.viewport(1000, 800));
    onTestFinished(addSheet('html, body { height: 100% }'));
    await mount(withFooter(withFooter(ui, 300, 0), 100));
    await settled();
    const seen = watchOpacity();
    await change();
    await frames();
    await toEnd();
    await handedOver();
    await until(() => opacity() === 1);
    await frames(3);
    rises(seen);
  });

  test('is shown when the page can no longer scroll', async () => {
    await mount(withFooter(ui, 2000, 700));
    await settled();
    byId('footer').style.height = '0';
    await handedOver();
    await until(() => opacity() === 1);
  });

  test('that mounts at the end of the page does not blink', async () => {
    const { rerender } = await mount(withFooter(<div style={{ height: 50 }} />));
    await toEnd();
    const seen = watchOpacity();
    rerender(withFooter(ui));
    await handedOver();
    await until(() => opacity() === 1);
    await frames(3);
    rises(seen);
  });

  test.runIf(isCompiled)('with no script is shown whole at the end of the page', async () => {
    await showHtml(withFooter(ui));
    await scrollTo(1340);
    expect(opacity()).toBeLessThan(0.4);
    await toEnd();
    expect(opacity()).toBe(1);
  });
});

test.runIf(TRIGGERS)(
  'with no script, a reveal whose trigger is passed plays on at the end of the page',
  async () => {
    await showHtml(withFooter(box({ timeline: IN, spark: { ...TIMED, duration: 1e6 } }), 400));
    await toEnd();
    expect(opacity()).toBeLessThan(0.1);
  },
);

test
  .runIf(COMPILES)
  .each([
    ['clamp: false', { timeline: RISE, spark: { clamp: false } }, 0.375],
    ['a last keyframe with values', { timeline: { ...RISE, topCenter: { opacity: 1, y: 0 } } }, 0.375],
    [
      'a last key on the end of the page',
      { timeline: { topBottom: { opacity: 0 }, 'bottomBottom+100': 'own' } },
      1,
    ],
    ...(TRIGGERS
      ? [['a trigger and clamp: false', { timeline: IN, spark: { ...TIMED, clamp: false } }, 0] as const]
      : []),
  ])('%s stays with its sheet', async (_, props, expected) => {
  await mount(withFooter(box(props)));
  await settled();
  await toEnd();
  await settled();
  expect([opacity(), byEngine()]).toEqual([expect.closeTo(expected, 2), false]);
});

test.each([
  [100, true],
  [750, !COMPILES],
])('what follows a pin above a footer of %ipx ends with the page', async (footer, needsEngine) => {
  const timeline = { from: { opacity: 0 }, to: { opacity: 0.8 } };
  await mount(withFooter(<SparkPin length={1000}>{box({ timeline })}</SparkPin>, footer));
  await settled();
  await toEnd();
  await until(() => Math.abs(opacity() - 0.8) < 0.001);
  expect(byEngine()).toBe(needsEngine);
});

test('the last card of a sliding pin comes into view above a short footer', async () => {
  const cards = [0, 1, 2, 3, 4, 5].map((key) => (
    <p key={key} id={`card${key}`} style={{ width: 480, height: 300 }} />
  ));
  await mount(withFooter(<SparkPin slide>{cards}</SparkPin>, 120));
  await vi.waitUntil(() => document.querySelector('[data-spark-carried]'), { timeout: 20_000 });
  await toEnd();
  await until(() => byId('card5').getBoundingClientRect().right < 1001);
});

test.each([
  ['in any viewport', ['topTop', 'topCenter'], 200, 1800, !TRIGGERS],
  ['on a tall element', ['bottomBottom', 'topTop'], 1000, 2100, true],
])('triggers that are reversed %s play between them', async (_, trigger, height, position, needsEngine) => {
  await mount(<Page>{box({ timeline: IN, spark: { duration: 50, trigger }, style: { height } })}</Page>);
  await settled();
  await scrollTo(position);
  await until(() => opacity() === 1);
  await scrollTo(position + 300);
  await until(() => opacity() === 0);
  expect(byEngine()).toBe(needsEngine);
});

test('a key on a hidden element leaves the text readable', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const timeline = { topBottom: { opacity: 0 }, '#side topCenter': 'own' };
  await mount(
    <Page>
      {box({ timeline })}
      <p id="side" hidden />
    </Page>,
  );
  await handedOver();
  await scrollTo(1700);
  expect(opacity()).toBe(1);
});

const rows = (from: number, count: number, props: object = {}) =>
  Array.from({ length: count }, (_, index) => (
    <li key={from + index} id={`row${from + index}`} style={{ height: 40 }} {...props} />
  ));
const list = (children: any, spark: object = TIMED, stagger = 0) => (
  <SparkScroll.ul id="box" style={{ margin: 0 }} timeline={{ '& li': { ...IN, stagger } }} spark={spark}>
    {children}
  </SparkScroll.ul>
);

describe('after a list has played once', () => {
  test.each([0, 100])('a new row enters before the trigger, with a stagger of %i', async (stagger) => {
    const ui = (count: number) => <Page>{list(rows(0, count), TIMED, stagger)}</Page>;
    const { rerender } = await mount(ui(3));
    await settled();
    await scrollTo(1700);
    const old = watchOpacity('row2');
    await until(() => opacity('row2') === 1);
    await scrollTo(1450);
    const added = watchOpacity('row3');
    rerender(ui(4));
    await until(() => opacity('row3') === 1);
    await settled();
    expect([added[0] < 1, opacity('row3')]).toEqual([true, 1]);
    [old, added].forEach(rises);
    if (!stagger) expect(byEngine()).toBe(!TRIGGERS);
  });

  test('the rows of a filter enter, though the page no longer scrolls', async () => {
    const { rerender } = await mount(withFooter(list(rows(0, 40)), 0, 500));
    await settled();
    await scrollTo(300);
    await until(() => opacity('row0') === 1);
    await frames();
    const seen = watchOpacity('row51');
    rerender(withFooter(list(rows(50, 2)), 0, 500));
    await until(() => opacity('row51') === 1);
    await settled();
    expect(opacity('row50')).toBe(1);
    rises(seen);
  });

  test('a new word enters without waiting for the turns of the others', async () => {
    const ui = (count: number) => (
      <SparkText.p id="box" timeline={{ ...IN, stagger: 500 }} spark={{ duration: 50, autoplay: true }}>
        {Array.from({ length: count }, (_, index) => `word${index}`).join(' ')}
      </SparkText.p>
    );
    const word = (index: number) => byId('box').querySelectorAll('[data-spark-piece]')[index];
    await settled();
    const { rerender } = await mount(ui(40));
    await settled();
    for (const animation of document.getAnimations()) animation.finish();
    await frames();
    rerender(ui(41));
    await vi.waitUntil(() => opacityOf(word(40)) === 1, { timeout: 10_000 });
  });
});

describe('a stagger in milliseconds', () => {
  // Any wait for a turn outlasts the test.
  const SLOW = 1e5;
  const AUTOPLAY = { duration: 100, autoplay: true };

  describe.each([
    ['a reveal', TIMED],
    ['an entrance', AUTOPLAY],
  ])('of %s', (_, spark) => {
    test.each([
      ['the attribute', 100, { hidden: true }],
      ['a style', 3, { style: { display: 'none' } }],
      ['a style', 100, { style: { display: 'none' } }],
    ])('gives no turn to rows that %s hides, %i of them', async (_, count, props) => {
      await mount(<Page at={100}>{list([...rows(0, count, props), ...rows(count, 2)], spark, SLOW)}</Page>);
      await settled();
      await until(() => opacity(`row${count}`) === 1);
      expect(opacity(`row${count + 1}`)).toBe(0);
    });

    test.each([50, 150])('lets a user scroll ahead in %i rows', async (count) => {
      await mount(withFooter(list(rows(0, count), spark, SLOW), 800, 100));
      await settled();
      await scrollTo(100 + 40 * 40);
      await until(() => opacity('row40') === 1 || opacity('row39') === 1);
    });
  });

  test.runIf(HOISTS)('with no script gives no turn to a row with the hidden attribute', async () => {
    await showHtml(list([...rows(0, 100, { hidden: true }), ...rows(100, 2)], AUTOPLAY, SLOW));
    await until(() => opacity('row100') === 1);
    expect(opacity('row101')).toBe(0);
  });

  test.runIf(TRIGGERS).each([
    ['is short, though its rows are tall', rows(0, 6, { style: { height: 400 } })],
    ['is long, but fits in the viewport', rows(0, 15)],
    ['has rows with the hidden attribute', [...rows(0, 3, { hidden: true }), ...rows(3, 3)]],
    ['is hidden as a whole', rows(0, 3, { style: { display: 'none' } })],
  ])('needs no engine if it %s', async (_, children) => {
    await mount(<Page>{list(children, TIMED, 100)}</Page>);
    await settled();
    expect(byEngine()).toBe(false);
  });
});

test('a copy of a match is revealed', async () => {
  await mount(<Page>{list(rows(0, 2, { children: 'Row' }))}</Page>);
  await settled();
  const copy = byId('box').appendChild(byId('row0').cloneNode(true) as Element);
  await scrollTo(1700);
  await until(() => opacityOf(copy) === 1);
});

test.runIf(COMPILES)('a copy of a host is shown whole where its sheet is frozen', async () => {
  await mount(
    <Page>
      {scrubbed}
      <div id="track" style={{ overflow: 'hidden', paddingTop: 500, height: 50 }} />
    </Page>,
  );
  await settled();
  const copy = byId('track').appendChild(byId('box').cloneNode(true) as Element);
  await scrollTo(2400);
  await until(() => opacityOf(copy) === 1);
});

test("the page's own fade at mount is not taken for the own opacity", async () => {
  const fades: Animation[] = [];
  const ref = (element: Element | null) =>
    void (element && fades.push(element.animate({ opacity: [0, 0.01] }, 1e6)));
  await mount(<Page>{box({ timeline: RISE, ref })}</Page>);
  await settled();
  fades.forEach((fade) => fade.finish());
  await scrollTo(1700);
  await until(() => opacity() === 1);
});

test('a reveal in a fixed sheet that slides in is revealed', async () => {
  await mount(
    <Page>
      <div id="sheet" style={{ position: 'fixed', top: 100, translate: '0 900px' }}>
        {scrubbed}
      </div>
    </Page>,
  );
  await handedOver();
  byId('sheet').animate({ translate: '0 0' }, { duration: 50, fill: 'forwards' });
  await until(() => opacity() === 1);
});

test.each([
  ['topBottom', 'topTop', true],
  ['bottomBottom', 'bottomCenter', true],
  ['topBottom', 'topCenter', !COMPILES],
  ['from', 'to', !COMPILES],
])('an element with no height is drawn from %s to %s as in the main entry', async (from, to, needsEngine) => {
  const timeline = { [from]: { opacity: 0 }, [to]: { opacity: 1 } };
  await mount(
    <Page>
      <SparkScroll id="box" timeline={timeline} />
      <Main.SparkScroll id="main" timeline={timeline} />
    </Page>,
  );
  await settled();
  await scrollTo(1400);
  expect([opacity(), byEngine()]).toEqual([expect.closeTo(opacity('main'), 2), needsEngine]);
  expect(opacity()).toBeLessThan(0.6);
});

test.runIf(COMPILES)('with no script, a reveal stays hidden before the start of the page', async () => {
  await showHtml(<Page at={700}>{box({ timeline: RISE, style: BOX })}</Page>);
  // No test can pull the page down. Moving the range of the top's timeline probe past the position comes to the same.
  const canary = byId('box')
    .getAnimations()
    .find((each: any) => each.animationName === '_spark-live-top');
  Object.assign(canary!, { rangeEnd: '52px', rangeStart: '50px' });
  await frames(3);
  expect(opacity()).toBeCloseTo(0.25, 2);
});
