import { createPortal } from 'react-dom';
import { invalidate, SparkScroll } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { byId, frames, opacityOf, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { css, DRAWERS, placeOf, px, RISE, soon, styleOf } from '../../../support/scroll.js';

const transitioning = () =>
  byId('box')
    .getAnimations()
    .flatMap((animation: any) => animation.transitionProperty ?? []);

/** A sheet that loads after the mount has all styles read again, which would hide a wrong first reading. */
async function loadCss(rules: string) {
  const loaded = new Promise((resolve) =>
    document.addEventListener('load', resolve, { capture: true, once: true }),
  );
  css(rules);
  await loaded;
}

describe.each(DRAWERS)('drawn by %s, under transition: all', (_, { SparkScroll }) => {
  function show(spark = {}, timeline: object = RISE) {
    css(
      '#box { transition: all 100s linear; color: #000 } #box.lit { color: #f00 } #box.dim { opacity: .5 }',
    );
    return mount(
      <Page>
        <SparkScroll id="box" style={BOX} timeline={timeline} spark={spark} />
      </Page>,
    );
  }

  test.each([{}, { once: true }])('a reveal with %o is on time', async (spark) => {
    await show(spark);
    expect(opacity()).toBe(0);
    for (const [position, value, top] of [
      [1300, 0.25, 2030],
      [1500, 0.75, 2010],
      [1900, 1, 2000],
    ] as const) {
      await scrollTo(position);
      expect([opacity(), placeOf()]).toEqual([expect.closeTo(value), px(0, top, 1000, 200)]);
    }
  });

  test('a timed reveal is on time, both ways', async () => {
    await show({ duration: 30 });
    await scrollTo(1300);
    await soon(() => expect([opacity(), placeOf()[1]]).toEqual([1, 2000]));
    await scrollTo(1000);
    await soon(() => expect([opacity(), placeOf()[1]]).toEqual([0, 2040]));
  });

  test('a colour and a length are on time, also as they are taken again', async () => {
    await show({}, { 1200: { color: '#c80000', paddingTop: 80 }, 1600: { color: '#000', paddingTop: 0 } });
    await scrollTo(1900);
    expect([styleOf().color, styleOf().paddingTop]).toEqual(['rgb(0, 0, 0)', '0px']);
    await scrollTo(1400);
    expect([styleOf().color, styleOf().paddingTop]).toEqual(['rgb(100, 0, 0)', '40px']);
  });

  test("the page's own changes still transition, during the reveal and after it", async () => {
    await show();
    await scrollTo(1300);
    byId('box').classList.add('lit');
    await scrollTo(1400);
    expect(transitioning()).toContain('color');
    await scrollTo(1900);
    byId('box').classList.add('dim');
    await frames();
    expect(transitioning()).toEqual(expect.arrayContaining(['color', 'opacity']));
    expect(opacity()).toBeGreaterThan(0.9);
  });

  test('a pseudo-element goes on with its own transition of the same property', async () => {
    css(`#box::before { content: ''; transition: opacity 100s } #box.lit::before { opacity: 0 }`);
    await show();
    await scrollTo(1300);
    byId('box').classList.add('lit');
    await scrollTo(1400);
    expect(+getComputedStyle(byId('box'), '::before').opacity).toBeGreaterThan(0.9);
  });

  test("where a transition from @starting-style begins is not taken for the element's own value", async () => {
    await loadCss('#box { transition: all 100s } @starting-style { #box { opacity: 0 } }');
    await mount(
      <Page>
        <SparkScroll id="box" style={BOX} timeline={FADE} />
      </Page>,
    );
    expect([opacity(), byId('box').style.opacity, transitioning()]).toEqual([0, '0', []]);
    await scrollTo(2100);
    await soon(() => expect([opacity(), byId('box').style.opacity]).toEqual([1, '']));
  });

  test("a transition that comes later does not hide the element's own value", async () => {
    css('#box.slow { transition: opacity 100s }');
    await mount(
      <Page>
        <SparkScroll id="box" style={BOX} timeline={FADE} />
      </Page>,
    );
    byId('box').classList.add('slow');
    await frames();
    expect([opacity(), byId('box').style.opacity]).toEqual([0, '0']);
    await scrollTo(2100);
    await soon(() => expect([opacity(), byId('box').style.opacity]).toEqual([1, '']));
  });
});

test('a transition delays nothing in a shadow tree, beside one in the document', async () => {
  const style = { ...BOX, transition: 'all 100s' };
  const ui = (shadow?: ShadowRoot) => (
    <Page>
      <div id="host" style={{ height: 0 }} />
      <SparkScroll id="box" style={style} timeline={FADE} spark={{ once: true }} />
      {shadow && createPortal(<SparkScroll style={style} timeline={FADE} spark={{ once: true }} />, shadow)}
    </Page>
  );
  const { rerender } = await mount(ui());
  const shadow = byId('host').attachShadow({ mode: 'open' });
  rerender(ui(shadow));
  await scrollTo(1600);
  expect([opacity(), opacityOf(shadow.firstElementChild!)]).toEqual([
    expect.closeTo(0.5),
    expect.closeTo(0.5),
  ]);
});

// Each such call goes through all the animations of the page, so one for each card takes seconds on a long list.
test('the browser is asked for its animations as often for 40 cards with a transition as for 1', async () => {
  await loadCss('.card { transition: all 100s; height: 0 }');
  const spies = [Element, Document].map(({ prototype }) => vi.spyOn(prototype, 'getAnimations'));
  const callsFor = async (length: number) => {
    spies.forEach((spy) => spy.mockClear());
    const cards = Array.from({ length }, (_, key) => (
      <SparkScroll key={key} className="card" timeline={RISE} />
    ));
    const { unmount } = await mount(<Page>{cards}</Page>);
    await scrollTo(1400);
    invalidate();
    const calls = spies.flatMap((spy) => spy.mock.calls).length;
    unmount();
    await scrollTo(0);
    return calls;
  };
  const forOne = await callsFor(1);
  expect(forOne).toBeGreaterThan(0);
  expect(await callsFor(40)).toBe(forOne);
});

test.each([
  ['has ended and fills', 'in 1ms both'],
  ['is running', 'in 100s steps(1, start) infinite'],
])('beside a CSS animation that %s, every way of drawing gives the same styles', async (_, animation) => {
  css(`@keyframes in { from { opacity: 0 } to { opacity: 1 } } .card { animation: ${animation} }`);
  await mount(
    <Page>
      {DRAWERS.map(([name, { SparkScroll }]) => (
        <SparkScroll key={name} id={name} className="card" timeline={FADE} />
      ))}
    </Page>,
  );
  for (const position of [1000, 1600, 1800, 2100]) {
    await scrollTo(position);
    const seen = DRAWERS.map(([name]) => opacity(name));
    expect(seen).toEqual(seen.map(() => expect.closeTo(seen[0]!)));
  }
});
