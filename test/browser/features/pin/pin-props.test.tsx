import { renderToString } from 'react-dom/server';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { listenTo, px, rectOf, soon } from '../../../support/scroll.js';

isolateFeature('pin');

const WHOLE = { from: { opacity: 0 }, to: { opacity: 1 } };

const cards = Array.from({ length: 6 }, (_, index) => (
  <div key={index} id={`card${index}`} style={{ width: 400, height: 200 }}>
    <p id={`text${index}`} style={{ margin: 0, paddingTop: 100 }} />
  </div>
));

describe.each([
  ['the main entry', Main],
  ['/css', Css],
])('a pin of %s', (_, { SparkPin, SparkScroll }) => {
  test.each<[string, any, object]>([
    ['top', 'x;position:fixed', {}],
    ['top', 'calc(1px);position:fixed;left:calc(1px)', { slide: true }],
    ['length', 'x;position:fixed', {}],
    ['length', 'calc(1px)!important;position:fixed;top:calc(1px)', { media: 'all' }],
    ['top', Symbol('top'), { slide: true }],
    ['length', Symbol('length'), {}],
    ['length', Object.create(null), {}],
    ['media', Symbol('media'), {}],
    ['slide', Symbol('slide'), {}],
  ])('reports and skips a bad %s (%#)', async (name, value, others) => {
    const errors = listenTo('error');
    const ui = (props: object) => (
      <SparkPin {...others} {...props}>
        {cards}
      </SparkPin>
    );
    expect(renderToString(ui({ [name]: value }))).toBe(renderToString(ui({})));
    await mount(ui({ [name]: value }));
    expect(errors()).toEqual([expect.stringContaining(`"${name}": cannot be "`)]);
  });

  test.each([{}, { media: 'all' }])('keeps its children when slide is toggled, with %o', async (props) => {
    const ui = (slide: boolean) => (
      <Page>
        <SparkPin slide={slide} length={1000} {...props}>
          <SparkScroll.div id="box" style={{ ...BOX, width: slide ? 2000 : 100 }} timeline={WHOLE} />
        </SparkPin>
      </Page>
    );
    const { rerender } = await mount(ui(false));
    const box = byId('box');
    await scrollTo(2500);
    for (const slide of [false, true, false, true]) {
      rerender(ui(slide));
      expect(byId('box')).toBe(box);
      const expected = [...px(slide ? -500 : 0, 0), expect.closeTo(0.5)];
      await soon(() => expect([rectOf().left, rectOf().top, opacity()]).toEqual(expected), 300);
    }
  });

  test.each(['ltr', 'rtl'])('shows the card that scrollIntoView() asks for, %s', async (dir) => {
    await mount(
      <Page>
        <SparkPin slide dir={dir} top={50} style={{ width: 800 }}>
          {cards}
        </SparkPin>
      </Page>,
    );
    await soon(() => expect(document.querySelector('[data-spark-carried]')).not.toBe(null), 300);
    const start = (id: string) => (dir === 'ltr' ? rectOf(id).left : 800 - rectOf(id).right);
    for (const [id, options, expected] of [
      ['card4', undefined, 400],
      ['card3', { block: 'nearest' }, 0],
      ['text1', true, 0],
      ['card3', { inline: 'center' }, 200],
      ['card2', { inline: 'start', block: 'center' }, 0],
      ['card5', { inline: 'start' }, 400],
      ['card2', { inline: 'end', behavior: 'smooth' }, 400],
    ] as const) {
      byId(id).scrollIntoView(options);
      await soon(() => expect([start(id), rectOf(id).top]).toEqual(px(expected, 50)), 300);
    }
    await frames(5);
  });

  test.each([Symbol('wide'), Object.create(null)])(
    'a spark.media with no text is reported (%#)',
    async (media) => {
      const errors = listenTo('error');
      const ui = (
        <Page>
          <SparkScroll.div id="box" style={BOX} timeline={FADE} spark={{ media }} />
        </Page>
      );
      expect(renderToString(ui)).toContain('id="box"');
      await mount(ui);
      await scrollTo(1600);
      await soon(() => expect(errors()).toEqual([expect.stringContaining('"spark.media": cannot be')]), 300);
      await soon(() => expect(opacity()).toBeCloseTo(0.5));
    },
  );
});

test('a link to a card shows it, and the browser has its own scrollIntoView back afterwards', async () => {
  const native = Element.prototype.scrollIntoView;
  const gallery = (children: any) => (
    <Main.SparkPin slide style={{ width: 800 }}>
      {children}
    </Main.SparkPin>
  );
  const { unmount } = await mount(
    <Page style={{ height: 8000 }}>
      {gallery(cards)}
      {gallery(<div style={{ ...BOX, width: 1000 }} />)}
      <div id="box" />
    </Page>,
  );
  onTestFinished(() => history.replaceState(null, '', location.pathname + location.search));
  location.hash = 'card4';
  await soon(() => expect([rectOf('card4').left, rectOf('card4').top]).toEqual(px(400, 0)));
  byId('box').scrollIntoView();
  expect([rectOf().top]).toEqual(px(0));
  unmount();
  expect(Element.prototype.scrollIntoView).toBe(native);
});
