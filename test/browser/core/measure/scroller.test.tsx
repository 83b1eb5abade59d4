import { createRef } from 'react';
import { SparkPin, SparkProxy, SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { css, listenTo, resize, RISE, soon } from '../../../support/scroll.js';

const Box = (props: any) => <SparkScroll id="box" style={BOX} timeline={FADE} {...props} />;
const Panel = ({ style, children }: any) => (
  <div id="panel" style={{ height: 800, overflow: 'auto', scrollbarWidth: 'none', ...style }}>
    <Page>{children}</Page>
  </div>
);
const LongPage = ({ children }: any) => <div style={{ height: 5000 }}>{children}</div>;

describe.each([
  'html, body { height: 100% } body { overflow-x: hidden }',
  'html, body { height: 100% } body { overflow: auto }',
  'body { height: 100vh; overflow-y: scroll }',
])('a body whose overflow goes to the viewport is the document, under %s', (rules) => {
  test('for a pin', async () => {
    css(rules);
    await mount(
      <Page>
        <SparkPin length={1000}>
          <Box timeline={{ '0%': { opacity: 0 }, '100%': { opacity: 1 } }} />
        </SparkPin>
      </Page>,
    );
    await scrollTo(2500);
    expect(opacity()).toBeCloseTo(0.5);
  });

  test.each([
    ['document.body', () => document.body],
    ["'nearest'", () => 'nearest'],
  ])('for container: %s', async (_, container) => {
    const errors = listenTo('error');
    css(rules);
    await mount(
      <Page>
        <Box spark={{ container: container() }} />
      </Page>,
    );
    await scrollTo(1600);
    expect([opacity(), errors()]).toEqual([expect.closeTo(0.5), []]);
  });
});

describe('a fixed, scrolling dialog over a long page', () => {
  const FIXED = { position: 'fixed', top: 0, width: 600 };

  test.each([
    ['that is fixed itself', (child: any) => <Panel style={FIXED}>{child}</Panel>],
    [
      'in a fixed backdrop',
      (child: any) => (
        <div style={{ position: 'fixed', inset: 0 }}>
          <Panel>{child}</Panel>
        </div>
      ),
    ],
    [
      'that is a modal <dialog>',
      (child: any) => (
        <dialog
          ref={(dialog) => void dialog?.showModal()}
          style={{ width: 600, maxHeight: 'none', padding: 0, border: 0 }}
        >
          <Panel>{child}</Panel>
        </dialog>
      ),
    ],
  ])('is the scroller of a fade in one %s', async (_, dialog) => {
    const warnings = listenTo('warn');
    await mount(<LongPage>{dialog(<Box />)}</LongPage>);
    await scrollTo(1600, byId('panel'));
    expect(opacity()).toBeCloseTo(0.5);
    await scrollTo(700);
    await resize();
    expect([opacity(), warnings()]).toEqual([expect.closeTo(0.5), []]);
  });

  test('is the scroller of keys that read a proxy inside it', async () => {
    await mount(
      <LongPage>
        <Panel style={FIXED}>
          <SparkProxy proxyId="part" style={BOX} />
          <Box proxy="part" />
        </Panel>
      </LongPage>,
    );
    await scrollTo(1600, byId('panel'));
    expect(opacity()).toBeCloseTo(0.5);
  });
});

describe('<main> is the scroller', () => {
  test.each([
    ['scrolls by its margins only', 'body { margin: 8px }'],
    ['scrolls by wide margins only', 'body { margin: 40px 0 }'],
    ['cannot be scrolled by the user', 'html { overflow: hidden } body { padding-bottom: 900px }'],
  ])('when the document %s', async (_, rules) => {
    css(rules);
    await mount(
      <Panel style={{ height: '100vh' }}>
        <Box />
      </Panel>,
    );
    await scrollTo(1600, byId('panel'));
    expect(opacity()).toBeCloseTo(0.5);
  });

  test.each([
    ['overflow-x: hidden', { overflowX: 'hidden' }],
    ['overflow: auto', { overflow: 'auto' }],
    ['overflow: hidden and too little height', { overflow: 'hidden', height: 100 }],
  ] as const)('of a reveal that overflows a wrapper with %s', async (_, style) => {
    await mount(
      <Panel>
        <div style={style}>
          <Box timeline={RISE} />
        </div>
      </Panel>,
    );
    await scrollTo(1400, byId('panel'));
    const seen = [];
    for (let round = 0; round < 4; round++) {
      await resize();
      seen.push(opacity());
    }
    expect(seen).toEqual(Array(4).fill(expect.closeTo(0.5)));
  });
});

describe('a scrolling panel in a page that scrolls too', () => {
  const inPanel = (child: any) =>
    mount(
      <LongPage>
        <Panel>{child}</Panel>
      </LongPage>,
      { reactStrictMode: true },
    );

  test.each([
    ['formula keys', FADE],
    ['number keys', { 1200: { opacity: 0 }, 2000: { opacity: 1 } }],
  ])("is the scroller of %s under container: 'nearest'", async (_, timeline) => {
    const [warnings, errors] = [listenTo('warn'), listenTo('error')];
    await inPanel(
      <div style={{ overflow: 'hidden', height: 100 }}>
        <Box timeline={timeline} spark={{ container: 'nearest' }} />
      </div>,
    );
    await scrollTo(1600, byId('panel'));
    await scrollTo(300);
    expect([opacity(), warnings(), errors()]).toEqual([expect.closeTo(0.5), [], []]);
  });

  test.runIf(DEVELOPMENT)('draws one warning when formula keys follow the document', async () => {
    const warnings = listenTo('warn');
    await inPanel(<Box />);
    await resize();
    await soon(() => expect(warnings(/container/)).toHaveLength(1));
  });

  test('draws none for number keys, or when a container is named', async () => {
    const warnings = listenTo('warn');
    await inPanel(
      <>
        <Box timeline={{ 0: { opacity: 0 }, 100: { opacity: 1 } }} />
        <Box id="named" spark={{ container: document.documentElement }} />
      </>,
    );
    await resize();
    expect(warnings()).toEqual([]);
  });

  test('is the scroller on the x axis, on which the document cannot be scrolled', async () => {
    const strip = createRef<HTMLDivElement>();
    css('html { overflow-x: hidden }');
    await mount(
      <div style={{ height: 5000, width: 1200 }}>
        <div ref={strip} style={{ width: 500, overflow: 'auto' }}>
          <Box
            style={{ width: 100, height: 9, marginLeft: 1000 }}
            spark={{ axis: 'x' }}
            timeline={{ startEnd: { opacity: 0 }, endEnd: { opacity: 1 } }}
          />
        </div>
      </div>,
    );
    strip.current!.scrollLeft = 525;
    await frames();
    expect(opacity()).toBeCloseTo(0.25);
  });
});

test("container: 'nearest' is the document where nothing else scrolls", async () => {
  const errors = listenTo('error');
  await mount(
    <Page>
      <Box spark={{ container: 'nearest' }} />
    </Page>,
  );
  await scrollTo(1600);
  expect([opacity(), errors()]).toEqual([expect.closeTo(0.5), []]);
});
