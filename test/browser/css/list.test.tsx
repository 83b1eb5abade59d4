import { SparkScroll } from 'spark-scroll-react/css';
import { expect, test, vi } from 'vitest';
import { FADE, mount, Page } from '../../support/page.js';
import { byEngine, collectReasons, COMPILES, handedOver, settled } from './support.js';

collectReasons();
const idsOf = (name: string, length: number) => Array.from({ length }, (_, index) => name + index);
const cards = (ids: string[]) =>
  ids.map((id) => <SparkScroll key={id} id={id} style={{ height: 20 }} timeline={FADE} />);

// In Chromium each of these reads visits every view timeline, so one for each card makes a mount quadratic.
test.runIf(COMPILES)(
  'the page and its shared ancestors are read as often for 40 cards as for 1',
  async () => {
    const scrollHeight = vi.spyOn(Element.prototype, 'scrollHeight', 'get');
    const computed = getComputedStyle.bind(window);
    let transforms = 0;
    vi.spyOn(window, 'getComputedStyle').mockImplementation(
      (element) =>
        new Proxy(computed(element), {
          get(style, name) {
            if (name === 'transform' && element.id === 'page') transforms++;
            return style[name];
          },
        }),
    );
    const readsFor = async (count: number) => {
      scrollHeight.mockClear();
      transforms = 0;
      const { unmount } = await mount(<Page>{cards(idsOf('card', count))}</Page>);
      await settled();
      unmount();
      return { page: scrollHeight.mock.calls.length, ancestor: transforms };
    };

    expect([await readsFor(1), await readsFor(40)]).toEqual([
      { page: 1, ancestor: 1 },
      { page: 1, ancestor: 1 },
    ]);
  },
);

test.runIf(COMPILES)('every card in a transformed ancestor goes to the engine, and no other', async () => {
  const [before, inside, after] = ['before', 'inside', 'after'].map((name) => idsOf(name, 3));
  await mount(
    <Page>
      {cards(before)}
      <div style={{ transform: 'translateX(-5px)' }}>{cards(inside)}</div>
      {cards(after)}
    </Page>,
  );
  await handedOver(inside[0]);
  await settled();
  expect([...before, ...inside, ...after].filter((id) => byEngine(id))).toEqual(inside);
});

test.runIf(COMPILES)('cards that go to the engine together share their listings of animations', async () => {
  await import('../../../src/css/engine/engine.js');
  const listings = [Document, Element].map(({ prototype }) => vi.spyOn(prototype, 'getAnimations'));
  await mount(<Page style={{ transform: 'translateX(-5px)' }}>{cards(idsOf('card', 40))}</Page>);
  await handedOver('card39');
  expect(listings.flatMap((spy) => spy.mock.calls).length).toBeLessThan(10);
});
