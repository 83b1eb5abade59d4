// Changes of the scroll position that are not the user scrolling.
import { startTransition, useEffect, useLayoutEffect, useState } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import { afterEach, describe, expect, test } from 'vitest';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { BUILT_IN, listenTo, resize, soon } from '../../../support/scroll.js';

const { body, documentElement: html } = document;
const unstyle = () => [body, html].forEach((element) => element.removeAttribute('style'));
afterEach(unstyle);

const fix = () => Object.assign(body.style, { position: 'fixed', top: `${-scrollY}px`, width: '100%' });
const LOCKS = Object.entries({
  'position: fixed on the body': fix,
  'position: fixed and overflow: hidden on the body': () => (fix().overflow = 'hidden'),
  'overflow: hidden on the body': () => (body.style.overflow = 'hidden'),
  'overflow: hidden on the root': () => (html.style.overflow = 'hidden'),
});

describe.each(BUILT_IN)('drawn by %s, a page that is locked', (_, { SparkScroll }) => {
  test.each(LOCKS)('by %s keeps its styles, and fires nothing', async (_, lock) => {
    const log: unknown[] = [];
    const note = { 'onDown,onUp': (way: string) => log.push(way) };
    await mount(
      <Page>
        <SparkScroll
          id="formula"
          style={BOX}
          timeline={{ ...FADE, topCenter: note }}
          callback={(ratio: number) => log.push(ratio)}
        />
        <SparkScroll id="number" timeline={{ 0: { opacity: 0 }, 900: note, 3600: { opacity: 1 } }} />
        <SparkScroll
          id="once"
          style={{ ...BOX, marginTop: 1300 }}
          spark={{ once: true, clamp: true }}
          timeline={{ ...FADE, topCenter: note }}
        />
      </Page>,
    );
    const picture = () => ['formula', 'number', 'once'].map(opacity);
    const expected = [expect.closeTo(0.75), expect.closeTo(0.5), 0];
    await scrollTo(1800);
    log.length = 0;

    lock();
    await frames(3);
    expect([picture(), log]).toEqual([expected, []]);
    await resize();
    expect([picture(), log]).toEqual([expected, []]);

    unstyle();
    await scrollTo(1800);
    await frames();
    expect([picture(), log]).toEqual([expected, []]);
    await scrollTo(1400);
    expect(picture()).toEqual([expect.closeTo(0.25), expect.closeTo(1400 / 3600), 0]);
  });
});

test.each(LOCKS)(
  'under %s, an element keeps its scroller while a dialog follows its own',
  async (_, lock) => {
    listenTo('warn');
    const ui = (open: boolean) => (
      <Page>
        <div style={{ height: 400, overflow: 'auto' }}>
          <SparkScroll id="box" style={{ height: 2000 }} timeline={FADE} />
        </div>
        {open && (
          <div id="dialog" style={{ position: 'fixed', inset: 0, overflow: 'auto' }}>
            <Page>
              <SparkScroll id="inner" style={BOX} timeline={FADE} />
            </Page>
          </div>
        )}
      </Page>
    );
    const { rerender } = await mount(ui(false));
    await scrollTo(1800);
    lock();
    rerender(ui(true));
    await scrollTo(1400, byId('dialog'));
    await resize();
    expect([opacity(), opacity('inner')]).toEqual([expect.closeTo(0.75), expect.closeTo(0.25)]);
  },
);

test('a <main> that is locked stays the scroller', async () => {
  await mount(
    <main id="main" style={{ height: '100vh', overflow: 'auto' }}>
      <Page>
        <SparkScroll id="box" style={BOX} timeline={FADE} />
      </Page>
    </main>,
  );
  await scrollTo(1600, byId('main'));
  byId('main').style.overflow = 'hidden';
  await resize();
  expect(opacity()).toBeCloseTo(0.5);
});

describe('a new route that mounts at 4000', () => {
  async function navigate(Route: any, start = (update: () => void) => update()) {
    let go: any;
    function App() {
      const [arrived, setArrived] = useState(false);
      go = setArrived;
      return arrived ? <Route /> : <Page />;
    }
    await mount(<App />);
    await scrollTo(4000);
    start(() => go(true));
    await until(() => byId('box'));
  }
  const reveal = (spark: object) => (
    <Page>
      <SparkScroll id="box" style={BOX} timeline={FADE} spark={{ once: true, ...spark }} />
    </Page>
  );

  test.each([
    ['an effect', {}, useEffect, undefined],
    ['a layout effect', {}, useLayoutEffect, undefined],
    ['an effect, in a transition', {}, useEffect, startTransition],
    ['an effect, with duration', { duration: 30 }, useEffect, undefined],
  ])('and scrolls to 0 in %s has not spent once', async (_, spark, useAnyEffect, start) => {
    function Route() {
      useAnyEffect(() => void window.scrollTo(0, 0), []);
      return reveal(spark);
    }
    await navigate(Route, start);
    await until(() => scrollY === 0);
    await frames(5);
    await soon(() => expect(opacity()).toBe(0));
    await scrollTo(2100);
    await scrollTo(0);
    await soon(() => expect(opacity()).toBe(1));
  });

  test('and stays there keeps once played as the user scrolls back', async () => {
    await navigate(() => reveal({}));
    await frames(20);
    for (const position of [3900, 3000, 2200, 1600]) await scrollTo(position);
    expect(opacity()).toBe(1);
  });
});
