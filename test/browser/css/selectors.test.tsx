import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { byId, frames, matrixOf, opacityOf, scrollTo, until } from '../../support/frames.js';
import { DEVELOPMENT } from '../../support/mode.js';
import { addSheet, FADE, mount, opacity, Page } from '../../support/page.js';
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

const reasons = collectReasons();

const items = (count: number, from = 0) =>
  Array.from({ length: count }, (_, index) => <li key={from + index} style={{ height: 20 }} />);

const list = ({ SparkScroll }: any, id: string, props: object, children: any = items(5)) => (
  <SparkScroll.ul id={id} style={{ margin: 0, width: 200, height: 300, listStyle: 'none' }} {...props}>
    <h2 style={{ margin: 0, height: 20 }} />
    {children}
  </SparkScroll.ul>
);

const twins = (props: object, children?: any, isPinned = false) => (
  <Page>
    <div style={{ display: 'flex' }}>
      {[Css, Main].map((kit, index) => {
        const ui = list(kit, index ? 'main' : 'box', props, children);
        return <div key={index}>{isPinned ? <kit.SparkPin length={600}>{ui}</kit.SparkPin> : ui}</div>;
      })}
    </div>
  </Page>
);

const everyOne = (id: string) => [byId(id), ...byId(id).querySelectorAll('*')];
const picture = (id: string) => everyOne(id).flatMap((each) => [opacityOf(each) * 100, matrixOf(each).f]);
const opacities = (id = 'box') => [...byId(id).querySelectorAll('li')].map(opacityOf);
const near = (values: number[], digits = 2) => values.map((value) => expect.closeTo(value, digits));

async function expectAgreement(positions = [0, 1290, 1450, 1580, 1700, 1930, 2150, 2420, 3000]) {
  for (const position of positions) {
    await scrollTo(position);
    await frames(1);
    expect(picture('box'), `at ${position}`).toEqual(near(picture('main'), 0));
  }
}

const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: 'own' };
const staggered = (stagger: unknown, keys: object = RISE) => ({ '& li': { ...keys, stagger } });

describe('as the main entry draws them', () => {
  test.each([
    ['selectors beside keys of the host', { ...FADE, '& h2': RISE, '& > li:nth-child(odd)': FADE }],
    ['a stagger', staggered('30%')],
    ['one from the end', staggered({ each: '100%', from: 'end' })],
    ['one from the centre', staggered({ each: '50%', from: 'center' })],
    [
      'one of three keys',
      staggered('20%', { ...FADE, topCenter: { y: 30 }, bottomTop: { opacity: 0.5, y: -30 } }),
    ],
    ['one with percentages', staggered('40%', { '10%': { y: 0 }, '70%': { y: 80, ease: 'easeOutQuad' } })],
    ['one with numbers', staggered('40%', { 1400: { opacity: 0 }, 2200: { opacity: 1 } })],
  ])('%s', async (_, timeline) => {
    await mount(twins({ timeline }));
    await settled();
    await expectAgreement();
    expect(byEngine(), reasons.join()).toBe(!COMPILES);
  });

  test('a stagger in a pin, whose matches come and go', async () => {
    const timeline = staggered('50%', { from: { opacity: 0 }, to: { opacity: 1 } });
    const { rerender } = await mount(twins({ timeline }, items(3), true));
    await settled();
    await expectAgreement([2100, 2400]);
    rerender(twins({ timeline }, items(11, 1), true));
    await settled();
    await expectAgreement([2100, 2400]);
    expect(byEngine()).toBe(!COMPILES);
  });

  test("'own' is what the style sheet says", async () => {
    onTestFinished(addSheet('li { opacity: 0.6 }'));
    const timeline = { '& li': { topBottom: { opacity: 0 }, topCenter: { opacity: 1 }, topTop: 'own' } };
    await mount(twins({ timeline }));
    await settled();
    await expectAgreement();
    expect([opacities(), byEngine()]).toEqual([near(Array(5).fill(0.6)), !COMPILES]);
  });

  test.each([
    ['clipPath', 'inset(0% 0% 0% 0%)', 'inset(0% 0% 80% 0%)'],
    ['clipPath', 'circle(10px at 20px 20px)', 'circle(90px at 40px 20px)'],
    ['borderRadius', 40, '8px'],
    ['strokeDashoffset', 100, '20px'],
    ['fillOpacity', 0, '0.5'],
  ])("'own' for %s, from %s to %s", async (name, from, own) => {
    const timeline = { topBottom: { [name]: from }, topTop: 'own' };
    await mount(twins({ timeline, style: { margin: 0, width: 200, height: 300, [name]: own } }));
    await settled();
    const textOf = (id: string) => getComputedStyle(byId(id))[name];
    const numbersOf = (id: string) =>
      textOf(id)
        .match(/[\d.]+/g)
        .map(Number);
    const seen = new Set<string>();
    for (const position of [1000, 1400, 1800, 2300]) {
      await scrollTo(position);
      await frames(1);
      expect(numbersOf('box'), `at ${position}`).toEqual(near(numbersOf('main'), 1));
      seen.add(numbersOf('box').join());
    }
    expect([seen.size, byEngine()], reasons.join()).toEqual([4, !COMPILES]);
  });

  test('@media blocks, also after a resize', async () => {
    onTestFinished(() => page.viewport(1000, 800));
    const timeline = {
      ...RISE,
      '@media (max-width: 700px), print': { topBottom: { y: -90 }, topTop: { y: 0 }, '& li': FADE },
      '& h2': { '@media screen and (min-width: 900px)': FADE },
    };
    await mount(twins({ timeline }));
    for (const width of [1000, 600, 800]) {
      await page.viewport(width, 800);
      await settled();
      await expectAgreement([1400, 1800, 2500]);
    }
    expect(byEngine(), reasons.join()).toBe(!COMPILES);
  });

  test.each([
    [
      'matches in wrappers',
      staggered('30%'),
      [<div key="a">{items(2)}</div>, <div key="b">{items(2)}</div>],
      'no siblings',
    ],
    ['too many to count', staggered('3%'), items(65), 'over 64'],
    [
      'an element that two selectors match',
      { '& li': RISE, '& :last-child': FADE },
      undefined,
      'two timelines',
    ],
    ['a random stagger', staggered({ each: '30%', from: 'random' }), undefined, 'random'],
    ["anchor: 'self'", { '& li': { ...RISE, anchor: 'self' } }, undefined, 'is an anchor'],
    [
      'a key on another element',
      { '#above bottomBottom': { opacity: 0 }, topTop: 'own' },
      undefined,
      'another element',
    ],
    ['an own colour', { ...FADE, topCenter: { color: 'own' } }, undefined, 'its own "color"'],
  ])('the engine takes %s, and says why', async (_, timeline, children, reason) => {
    await mount(twins({ timeline }, children));
    await handedOver();
    await expectAgreement([1400, 1700]);
    if (COMPILES && DEVELOPMENT) expect(reasons).toEqual([expect.stringContaining(reason)]);
  });
});

test("a match's own timeline wins its properties", async () => {
  const own = <Css.SparkScroll.li id="own" timeline={{ 0: { opacity: 0.25 }, 9: { opacity: 0.75 } }} />;
  await mount(<Page>{list(Css, 'box', { timeline: { '& li': RISE } }, own)}</Page>);
  await handedOver();
  await handedOver('own');
  await scrollTo(1400);
  expect([opacity('own'), matrixOf(byId('own')).f]).toEqual(near([0.75, 20]));
});

test.each(['& li:bogus', '& li[title="}</style>"]', '&:hover'])(
  'the selector %s breaks nothing',
  async (selector) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    await mount(<Page>{list(Css, 'box', { timeline: { ...FADE, [selector]: FADE } })}</Page>);
    await handedOver();
    await scrollTo(1600);
    expect([opacity(), ...opacities()]).toEqual(near([0.5, 1, 1, 1, 1, 1]));
  },
);

test.runIf(COMPILES)('a stagger is drawn with no script, and hides nothing in overflow: hidden', async () => {
  const props = { timeline: staggered('50%', FADE) };
  await showHtml(
    <Page>
      {list(Css, 'box', props, items(3))}
      <div style={{ overflow: 'hidden' }}>{list(Css, 'frozen', props, items(3))}</div>
    </Page>,
  );
  await scrollTo(1500);
  expect(opacities()).toEqual(near([0.75, 0.25, 0]));
  expect(opacities('frozen')).toEqual([1, 1, 1]);
});

const APPEAR = { from: { opacity: 0 }, to: 'own' };

describe.runIf(HOISTS)('an entrance with no script', () => {
  function opacitiesAt(time: number) {
    for (const animation of document.getAnimations()) animation.currentTime = time;
    return opacities();
  }
  const spark = { duration: 4e5, delay: 1e5, autoplay: true };

  test.each([
    ['milliseconds', { timeline: staggered(1e5, APPEAR), spark }, [0.75, 0.5, 0.25]],
    ['spark.stagger', { timeline: { '& li': APPEAR }, spark: { ...spark, stagger: 1e5 } }, [0.75, 0.5, 0.25]],
    [
      'the centre first',
      { timeline: staggered({ each: 1e5, from: 'center' }, APPEAR), spark },
      [0.5, 0.75, 0.5],
    ],
    ['a share', { timeline: staggered('50%', APPEAR), spark }, [1, 1, 0.5]],
  ])('is staggered by %s', async (_, props, expected) => {
    await showHtml(list(Css, 'box', props, items(3)));
    expect(opacitiesAt(4e5)).toEqual(near(expected));
  });

  test('spaces out siblings', async () => {
    const line = (key: number) => (
      <Css.SparkScroll.li key={key} timeline={APPEAR as any} spark={{ ...spark, stagger: 1e5 }} />
    );
    await showHtml(<ul id="box">{[line(0), <p key="p" />, line(1), line(2)]}</ul>);
    expect(opacitiesAt(4e5)).toEqual(near([0.75, 0.5, 0.25]));
  });
});

test('a staggered reveal comes in turn and goes back at once, also across a check', async () => {
  const props = { timeline: staggered(150, APPEAR), spark: { duration: 200, trigger: 'topCenter' } };
  await mount(<Page>{list(Css, 'box', props, [...items(2), <li key="last" id="last" />])}</Page>);
  await settled();
  const seen = watchOpacity('last');
  await scrollTo(1700);
  await until(() => opacities()[0] > 0);
  expect(opacities()[2]).toBeLessThan(opacities()[0]);
  byId('box').className = 'checked-half-way';
  await until(() => opacity('last') === 1);
  expect(seen).toEqual([...seen].sort());

  await scrollTo(1500);
  await until(() => opacities()[0] < 1);
  expect(opacities()).toEqual(near(Array(3).fill(opacities()[0]), 0));
  await until(() => !Math.max(...opacities()));
  expect(byEngine()).toBe(!TRIGGERS);
});

test.each([
  ['an entrance', { autoplay: true }],
  ['a reveal', { once: true }],
])('a match that comes after %s has played is shown', async (_, spark) => {
  const ui = (count: number) => (
    <Page at={0}>
      {list(Css, 'box', { timeline: { '& li': APPEAR }, spark: { duration: 50, ...spark } }, items(count))}
    </Page>
  );
  const { rerender } = await mount(ui(1));
  await settled();
  await until(() => opacities()[0] === 1);
  rerender(ui(2));
  await settled();
  await until(() => opacities()[1] === 1);
  expect(opacities()).toEqual([1, 1]);
});
