import { render } from '@testing-library/react';
import { createRef } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { byId, frames, matrixOf, opacityOf, scrollTo, until } from '../../../support/frames.js';
import { addSheet, ANIMATORS, BOX, FADE, fakeMedia, mount, opacity, Page } from '../../../support/page.js';

const resize = async () => {
  window.dispatchEvent(new Event('resize'));
  await frames();
};
const reaches = (value: number, id = 'box') => until(() => Math.abs(opacity(id) - value) < 0.005);

describe.each(ANIMATORS)('measuring, with the %s animator', (_, create) => {
  const { SparkScroll, SparkProxy } = create();
  const Box = (props: any) => <SparkScroll.div id="box" style={BOX} timeline={FADE} {...props} />;

  describe('own styles do not pollute it', () => {
    test.each([
      ['translateY', () => matrixOf(byId('box')).f],
      ['top', () => parseFloat(getComputedStyle(byId('box')).top)],
      ['marginTop', () => parseFloat(getComputedStyle(byId('box')).marginTop)],
    ])('%s', async (name, read) => {
      const timeline = { topBottom: { [name]: 400 }, topTop: { [name]: 0 } };
      await mount(
        <Page>
          <Box style={{ ...BOX, position: 'relative' }} timeline={timeline} />
        </Page>,
      );
      await resize();
      await scrollTo(1600);
      expect(read()).toBeCloseTo(200, 0);
      await resize();
      expect(read()).toBeCloseTo(200, 0);
    });

    test.each(['y', 'paddingTop'])("an ancestor's %s, from another instance", async (name) => {
      const Other = create().SparkScroll;
      await mount(
        <Page>
          <Other timeline={{ 0: { [name]: 300 }, 4000: { [name]: 100 } }}>
            <Box />
          </Other>
        </Page>,
      );
      await scrollTo(1600);
      await resize();
      expect(opacity()).toBeCloseTo(0.5);
    });

    test("an earlier sibling's height, which starts no loop and moves no scroll position", async () => {
      onTestFinished(addSheet('html { overflow-anchor: auto }'));
      await mount(
        <Page>
          <SparkScroll timeline={{ 1000: { height: 0 }, 3000: { height: 400 } }} />
          <Box />
          <p>text</p>
        </Page>,
      );
      await scrollTo(1600);
      await resize();
      expect(opacity()).toBeCloseTo(0.5);
      await scrollTo(2500);
      await scrollTo(2600);
      await frames(10);
      expect(scrollY).toBe(2600);
    });

    test('a page that is only long because of us keeps its scroll position', async () => {
      await mount(
        <SparkScroll
          id="box"
          style={{ height: 1000 }}
          timeline={{ 0: { height: 3000 }, 10: { height: 4000 } }}
        />,
      );
      await scrollTo(2000);
      await resize();
      expect(scrollY).toBe(2000);
    });

    test('no CSS transition is started, at mount or later', async () => {
      const timeline = { topBottom: { marginTop: 400 }, topTop: { marginTop: 0 } };
      await mount(
        <Page>
          <Box style={{ ...BOX, transition: 'all 5s' }} timeline={timeline} />
        </Page>,
      );
      expect(getComputedStyle(byId('box')).marginTop).toBe('400px');
      await resize();
      expect(getComputedStyle(byId('box')).marginTop).toBe('400px');
      expect(byId('box').getAnimations()).toEqual([]);
      await scrollTo(1600);
      expect(byId('box').style.marginTop).toBe('200px');
    });
  });

  describe('late content is followed unprompted', () => {
    const block = (height: number) =>
      Object.assign(document.createElement('div'), { style: `height: ${height}px` });
    const IMAGE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="10" height="200"/>';

    test.each<[string, number, () => unknown]>([
      ['a block grows', 0.25, () => (byId('above').style.height = '2200px')],
      ['a block shrinks', 0.75, () => (byId('above').style.height = '1800px')],
      ['a margin grows', 0.25, () => (byId('above').style.marginBottom = '200px')],
      ['a block appears', 0.25, () => byId('above').after(block(200))],
      ['a block disappears', 1, () => (byId('above').style.display = 'none')],
      ['blocks change order', 1, () => byId('box').after(byId('above'))],
      [
        'an image loads',
        0.25,
        () => byId('above').after(Object.assign(new Image(), { src: IMAGE, style: 'display: block' })),
      ],
      [
        'a rule is inserted',
        0.25,
        () => {
          const sheet = document.styleSheets[0]!;
          sheet.insertRule('#above { padding-top: 200px }', 0);
          onTestFinished(() => sheet.deleteRule(0));
        },
      ],
      [
        'a margin makes a transition',
        0.25,
        () => Object.assign(byId('above').style, { transition: 'margin 50ms', marginBottom: '200px' }),
      ],
    ])('%s', async (_, expected, change) => {
      await mount(
        <Page>
          <Box />
        </Page>,
      );
      await scrollTo(1600);
      expect(opacity()).toBeCloseTo(0.5);
      change();
      await reaches(expected);
    });

    test('inside a shadow root', async () => {
      const host = document.body.appendChild(document.createElement('div'));
      onTestFinished(() => host.remove());
      const root = host.attachShadow({ mode: 'open' });
      await mount(
        createPortal(
          <Page>
            <Box />
          </Page>,
          root,
        ),
      );
      await scrollTo(1600);
      root.getElementById('above')!.style.marginBottom = '200px';
      await until(() => Math.abs(opacityOf(root.getElementById('box')!) - 0.25) < 0.005);
    });
  });

  test('a toolbar on a touch device causes no jump, and a rotation measures again', async () => {
    fakeMedia(vi.spyOn, { coarse: true });
    await mount(
      <Page>
        <Box />
      </Page>,
    );
    await scrollTo(1600);
    const setWindow = (width: number, height: number) => {
      vi.spyOn(document.documentElement, 'clientHeight', 'get').mockReturnValue(height);
      vi.stubGlobal('innerHeight', height);
      vi.stubGlobal('innerWidth', width);
      return resize();
    };
    onTestFinished(() => void vi.unstubAllGlobals());
    await setWindow(innerWidth, 856);
    expect(opacity()).toBeCloseTo(0.5);
    await setWindow(800, 1000);
    expect(opacity()).toBeCloseTo(0.6);
  });

  test.each(['itself', 'an ancestor'])('an element hidden by %s waits until it is shown', async (by) => {
    const onDown = vi.fn();
    const ui = (display?: string) => (
      <Page>
        <div style={by === 'itself' ? {} : { display }}>
          <Box
            style={by === 'itself' ? { ...BOX, display } : BOX}
            timeline={{ ...FADE, topCenter: { onDown } }}
          />
        </div>
      </Page>
    );
    const { rerender } = await mount(ui('none'));
    await scrollTo(3000);
    await scrollTo(1400);
    expect(onDown).not.toHaveBeenCalled();
    rerender(ui());
    await reaches(0.25);
    await scrollTo(1800);
    expect(onDown).toHaveBeenCalledTimes(1);
  });

  test.each(['itself', 'an ancestor'])('anchors are the same while %s is stuck', async (which) => {
    const sticky = { position: 'sticky', top: 0 } as const;
    const timeline = { topTop: { opacity: 0 }, 'topTop+1000': { opacity: 1 } };
    await mount(
      <Page>
        {which === 'itself' ? (
          <Box style={{ ...BOX, ...sticky }} timeline={timeline} />
        ) : (
          <div style={sticky}>
            <Box timeline={timeline} />
          </div>
        )}
      </Page>,
    );
    await scrollTo(2500);
    await resize();
    expect(opacity()).toBeCloseTo(0.5);
    expect(byId('box').getBoundingClientRect().top).toBe(0);
  });

  describe('in a container', () => {
    async function inContainer(style: object, child: (spark: object) => any, page = {}) {
      const container = createRef<HTMLDivElement>();
      await mount(
        <div style={{ height: 3000 }}>
          <header style={{ height: 77 }} />
          <div ref={container} style={{ height: 800, overflow: 'auto', scrollbarWidth: 'none', ...style }}>
            <Page style={page}>{child({ container })}</Page>
          </div>
        </div>,
      );
      return container.current!;
    }

    test.each([
      ['scaled', { transform: 'scale(.5)' }],
      ['bordered', { border: '15px solid' }],
      ['bordered and positioned', { border: '15px solid', position: 'relative' }],
    ])('that is %s', async (_, style) => {
      const container = await inContainer(style, (spark) => (
        <svg id="svg" width="100" height="200" style={{ display: 'block', position: 'relative' }}>
          <SparkScroll.rect id="rect" y="100" width="9" height="9" timeline={FADE} spark={spark} />
        </svg>
      ));
      await scrollTo(1600, container);
      await resize();
      expect(opacity('rect')).toBeCloseTo(0.375);
    });

    test.each([
      { transform: 'scale(.5)' },
      { border: '15px solid' },
      { border: '15px solid', position: 'relative' },
    ])('with %o, whatever the page has scrolled', async (style) => {
      const container = await inContainer(style, (spark) => <Box spark={spark} />, { position: 'relative' });
      await scrollTo(1600, container);
      await scrollTo(300);
      await resize();
      expect(opacity()).toBeCloseTo(0.5);
    });
  });

  test.each([
    'body { margin: 40px }',
    'body { margin: 40px; position: relative }',
    'body { top: 40px; width: 100%; position: absolute }',
    'body { border-top: 40px solid }',
    'body { margin: 40px; contain: paint }',
    'body { border-top: 40px solid; position: relative }',
    'body { margin: 40px; transform: translateZ(0) }',
  ])('under %s', async (css) => {
    onTestFinished(addSheet(css));
    await mount(
      <Page>
        <Box />
      </Page>,
    );
    await scrollTo(1640);
    await resize();
    expect(opacity()).toBeCloseTo(0.5);
  });

  test('SVG elements, also while they and their group move', async () => {
    const moving = { topBottom: { opacity: 0, y: 300 }, topTop: { opacity: 1, y: 0 } };
    await mount(
      <Page>
        <SparkScroll.svg id="svg" width="200" height="200" style={{ display: 'block' }} timeline={moving}>
          <linearGradient>
            <SparkScroll.stop id="stop" timeline={FADE} />
          </linearGradient>
          <SparkScroll.g timeline={moving}>
            <SparkScroll.path id="path" d="M0 0H200V200Z" timeline={moving} />
          </SparkScroll.g>
        </SparkScroll.svg>
      </Page>,
    );
    await scrollTo(1600);
    await resize();
    for (const id of ['svg', 'path', 'stop']) expect(opacity(id)).toBeCloseTo(0.5);
  });

  describe('when the document is not the scroller', () => {
    test('the body is', async () => {
      onTestFinished(addSheet('html, body { height: 100%; overflow-x: hidden }'));
      await mount(
        <Page>
          <Box />
        </Page>,
      );
      await scrollTo(1600, document.body);
      await resize();
      expect(opacity()).toBeCloseTo(0.5);
    });

    test('<main> is, once its content has come', async () => {
      const ui = (height: number) => (
        <main id="main" style={{ height: '100vh', overflow: 'auto' }}>
          <Page at={height && 2000} style={{ height }}>
            <Box />
          </Page>
        </main>
      );
      const { rerender } = await mount(ui(0));
      rerender(ui(5000));
      await scrollTo(1600, byId('main'));
      await reaches(0.5);
    });
  });

  describe('a reversed scroller counts from its origin', () => {
    test.each([
      ['right-to-left', 'x', { direction: 'rtl' }, 1],
      ['right-to-left at a fractional zoom', 'x', { direction: 'rtl' }, 1.13],
      ['row-reverse', 'x', { display: 'flex', flexDirection: 'row-reverse' }, 1],
      ['column-reverse', 'y', { display: 'flex', flexDirection: 'column-reverse' }, 1],
      [
        'column-reverse at a fractional zoom',
        'y',
        { display: 'flex', flexDirection: 'column-reverse' },
        0.77,
      ],
    ] as const)('%s', async (_, axis, style, zoom) => {
      const container = createRef<HTMLDivElement>();
      const callback = vi.fn();
      const size = axis === 'x' ? { width: 1400, height: 50 } : { height: 1400 };
      await mount(
        <div
          ref={container}
          style={{ width: 400, height: 400, overflow: 'auto', scrollbarWidth: 'none', zoom, ...style }}
        >
          <Box
            style={{ ...size, flex: 'none' }}
            spark={{ container, axis }}
            callback={callback}
            timeline={{ startStart: { opacity: 0 }, endEnd: { opacity: 1 } }}
          />
        </div>,
      );
      const go = (offset: number) => container.current!.scrollTo({ [axis === 'x' ? 'left' : 'top']: offset });
      go(-500);
      await reaches(0.5);
      go(-5000);
      await reaches(1);
      expect(callback).toHaveBeenLastCalledWith(1);
      expect(opacity()).toBe(1);
    });
  });

  test('the first painted frame is right', async () => {
    render(
      <Page at={400}>
        <Box />
      </Page>,
    );
    expect(opacity()).toBeCloseTo(0.5);
  });

  test('a proxy may be an ancestor, mount later, and unmount', async () => {
    const ui = (late: boolean) => (
      <SparkProxy proxyId="outer" style={{ height: 5000, position: 'relative' }}>
        <div style={{ height: 2000 }} />
        <Box proxy="late" />
        <Box id="inner" proxy="outer" timeline={{ topTop: { opacity: 0 }, 'topTop+2000': { opacity: 1 } }} />
        {late && <SparkProxy.p proxyId="late" style={{ position: 'absolute', top: 2200, margin: 0 }} />}
      </SparkProxy>
    );
    const { rerender } = await mount(ui(false));
    await scrollTo(1600);
    expect([opacity(), opacity('inner')]).toEqual([expect.closeTo(0.5), expect.closeTo(0.8)]);
    rerender(ui(true));
    expect(opacity()).toBeCloseTo(0.25);
    rerender(ui(false));
    expect(opacity()).toBeCloseTo(0.5);
  });

  test('a proxy may be a ref that is filled later', async () => {
    const proxy = createRef<HTMLDivElement>();
    const ui = (late: boolean) => (
      <Page>
        <Box proxy={proxy} />
        {late && <div ref={proxy} />}
      </Page>
    );
    const { rerender } = await mount(ui(false));
    await scrollTo(1600);
    rerender(ui(true));
    await reaches(0.25);
  });
});

test("GSAP's own properties do not pollute measuring", async () => {
  const { SparkScroll, invalidate } = ANIMATORS[1][1]() as any;
  const timeline = { topTop: { yPercent: 0 }, 'topTop+200': { yPercent: 100 } };
  await mount(
    <Page>
      <svg height="400" style={{ display: 'block' }}>
        <SparkScroll.rect id="box" width="9" height="100" timeline={timeline} />
      </svg>
    </Page>,
  );
  await scrollTo(2100);
  invalidate();
  expect(byId('box').getBoundingClientRect().top).toBeCloseTo(-50, 0);
});
