// Styles are released at rest.
import { describe, expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { css, DRAWERS, placeOf, px, rectOf, RISE, soon, styleOf } from '../../../support/scroll.js';

const LEAVE = { topCenter: { opacity: 1, y: 0 }, topTop: { opacity: 0, y: 40 } };

describe.each(DRAWERS)('drawn by %s', (_, { SparkScroll }) => {
  const page = (props: object, after?: any) => (
    <Page>
      <SparkScroll id="box" style={{ ...BOX, width: 400 }} timeline={RISE} {...props} />
      {after}
    </Page>
  );
  const overlay = <div id="overlay" style={{ position: 'fixed', inset: 0 }} />;

  test.each([
    ['after a reveal', {}, 1900],
    ['after a timed reveal', { spark: { duration: 30, once: true } }, 1300],
    ['before an exit', { timeline: LEAVE }, 1500],
  ])('%s, the element is as if we were not there', async (_, props, position) => {
    css('#box.picked { transform: scale(1.1); opacity: .5 }');
    await mount(page({ ...props, children: overlay }));
    await scrollTo(1550);
    await scrollTo(1650);
    await scrollTo(position);
    await soon(() => expect([styleOf().transform, byId('box').getAnimations()]).toEqual(['none', []]));
    const { left, top, width, height } = rectOf('overlay');
    expect([left, top, width, height]).toEqual([0, 0, 1000, 800]);
    byId('box').classList.add('picked');
    await frames();
    expect([opacity(), rectOf().width]).toEqual([0.5, expect.closeTo(440)]);
  });

  test('after a fade, a menu drops over the next card', async () => {
    const menu = <div id="menu" style={{ position: 'relative', top: 200, height: 100, zIndex: 5 }} />;
    await mount(
      page(
        { timeline: { topBottom: { opacity: 0 }, topCenter: { opacity: 1 } }, children: menu },
        <div id="next" style={{ ...BOX, position: 'relative' }} />,
      ),
    );
    await scrollTo(1400);
    await scrollTo(1900);
    expect(document.elementFromPoint(10, 350)!.id).toBe('menu');
  });

  test('each property is released by itself, and drawn again within the range', async () => {
    await mount(page({ timeline: { ...RISE, topCenter: { opacity: 0.8, y: 0 } } }));
    for (let round = 0; round < 2; round++) {
      await scrollTo(1900);
      expect([opacity(), styleOf().transform]).toEqual([expect.closeTo(0.8), 'none']);
      await scrollTo(1400);
      expect([opacity(), placeOf()]).toEqual([expect.closeTo(0.4), px(0, 2020, 400, 200)]);
    }
  });

  test('a fixed child covers the viewport while an absolute one stays in the element', async () => {
    const children = (
      <>
        {overlay}
        <i id="badge" style={{ position: 'absolute', top: 0, right: 0, width: 9, height: 9 }} />
      </>
    );
    await mount(page({ children }));
    await scrollTo(1400);
    await scrollTo(1900);
    expect([placeOf('badge'), placeOf('overlay')]).toEqual([px(391, 2000, 9, 9), px(0, 1900, 1000, 800)]);
  });

  test.each([
    ['background', { backgroundColor: 'red' }, { backgroundColor: 'blue' }, 'rgb(1, 2, 3)'],
    ['padding', { paddingTop: 50 }, { paddingTop: 90 }, '7px'],
  ])('disabled gives back an inline %s that holds a var()', async (shorthand, first, last, own) => {
    css(`:root { --own: ${own} }`);
    const props = { style: { [shorthand]: 'var(--own)' }, timeline: { topBottom: first, topTop: last } };
    const [longhand] = Object.keys(first);
    const { rerender } = await mount(page(props));
    await scrollTo(1600);
    expect(styleOf()[longhand]).not.toBe(own);
    rerender(page({ ...props, spark: { disabled: true } }));
    expect(styleOf()[longhand]).toBe(own);
    css(':root { --own: initial }');
    expect(styleOf()[longhand]).not.toBe(own);
  });

  test("a fade that ends on 1 holds it against the element's own opacity", async () => {
    await mount(page({ style: { ...BOX, opacity: 0.3 }, timeline: FADE }));
    await scrollTo(2100);
    expect(opacity()).toBe(1);
  });
});

test.each([
  ['a class', { className: 'open' }],
  ['the style prop', { style: { ...BOX, position: 'fixed' } }],
])('an element at rest that holds an absolute child can be made fixed by %s', async (_, props) => {
  css('.open { position: fixed }');
  const [[, { SparkScroll }]] = DRAWERS;
  const ui = (more = {}) => (
    <Page>
      <SparkScroll id="box" style={BOX} timeline={RISE} {...more}>
        <i style={{ position: 'absolute' }} />
      </SparkScroll>
    </Page>
  );
  const { rerender } = await mount(ui());
  await scrollTo(1900);
  expect(styleOf().position).toBe('relative');
  rerender(ui(props));
  await frames();
  expect(styleOf().position).toBe('fixed');
});
