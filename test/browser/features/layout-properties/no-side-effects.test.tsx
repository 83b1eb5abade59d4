// Measuring leaves no trace.
import { invalidate, SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, Page } from '../../../support/page.js';
import { css, rectOf, resize, soon, styleOf } from '../../../support/scroll.js';

isolateFeature('layout-properties');

const GROW = { 0: { height: 200 }, 4000: { height: 300 } };
const changeDom = () => byId('above').append(document.createElement('span'));

test('a sticky ancestor keeps its inline styles', async () => {
  css(':root { --gap: 24px }');
  const ui = (child?: any) => (
    <Page>
      <div id="sticky" style={{ position: 'sticky', top: 0, padding: 'var(--gap)', paddingTop: 0 }}>
        {child}
      </div>
    </Page>
  );
  const { rerender } = await mount(ui());
  const written = byId('sticky').getAttribute('style');
  rerender(ui(<SparkScroll style={BOX} timeline={FADE} />));
  await scrollTo(2500);
  await resize();
  expect([styleOf('sticky').padding, rectOf('sticky').top]).toEqual(['0px 24px 24px', 0]);
  expect(byId('sticky').getAttribute('style')).toBe(written);
});

test('an element whose layout we animate keeps a var() shorthand of its own', async () => {
  css(':root { --gap: 24px }');
  await mount(
    <Page>
      <SparkScroll id="box" style={{ padding: 'var(--gap)', paddingTop: 0 }} timeline={GROW} />
      <SparkScroll style={BOX} timeline={FADE} />
    </Page>,
  );
  await scrollTo(1600);
  await resize();
  expect(styleOf().padding).toBe('0px 24px 24px');
});

describe('a scrolled panel stays where it is', () => {
  const content = <div style={{ height: 2000, width: 3000 }} />;
  test.each([
    [
      'when we animate its height',
      <SparkScroll id="panel" style={{ overflow: 'auto' }} timeline={GROW}>
        {content}
      </SparkScroll>,
    ],
    [
      "when we animate its parent's height",
      <SparkScroll timeline={GROW}>
        <div id="panel" style={{ overflow: 'auto', height: '100%' }}>
          {content}
        </div>
      </SparkScroll>,
    ],
    [
      'when only our styles make it scroll',
      <div id="panel" style={{ overflow: 'auto', height: 300 }}>
        <SparkScroll timeline={{ 0: { height: 2000, width: 3000 }, 4000: { height: 2100 } }} />
      </div>,
    ],
  ])('%s', async (_, panel) => {
    await mount(
      <Page>
        {panel}
        <SparkScroll style={BOX} timeline={FADE} />
      </Page>,
    );
    await scrollTo(1800);
    byId('panel').scrollTo(150, 500);
    changeDom();
    await frames();
    await resize();
    expect([byId('panel').scrollLeft, byId('panel').scrollTop]).toEqual([150, 500]);
  });
});

test.each([
  ['a fade', FADE, 5000],
  ['a height', GROW, 5000],
  ['a height that alone makes the page long', { 0: { height: 3000 }, 4000: { height: 3100 } }, 'auto'],
])('a smooth scroll arrives, though %s is measured all the way', async (_, timeline, height) => {
  await mount(
    <Page at={1000} style={{ height }}>
      <SparkScroll timeline={timeline} />
      <SparkScroll style={BOX} timeline={FADE} />
    </Page>,
  );
  await scrollTo(1200);
  window.scrollTo({ top: 1800, behavior: 'smooth' });
  await soon(() => {
    changeDom();
    invalidate();
    expect(scrollY).toBe(1800);
  }, 120);
});

test.each([
  ['an ancestor that is sticky', 'sticky'],
  ['the element', 'box'],
])('a transition under way on %s goes on', async (_, id) => {
  css('#sticky, #box { color: #000; transition: all 100s linear } #sticky.lit, #box.lit { color: #f00 }');
  await mount(
    <Page>
      <div id="sticky" style={{ position: 'sticky', top: 0 }}>
        <SparkScroll id="box" timeline={{ topBottom: { marginTop: 50 }, topTop: { marginTop: 0 } }} />
      </div>
    </Page>,
  );
  await scrollTo(2500);
  byId(id).classList.add('lit');
  const transition = byId(id)
    .getAnimations()
    .find((animation: any) => animation.transitionProperty === 'color')!;
  await resize();
  expect(transition.playState).toBe('running');
  expect(styleOf(id).color).not.toBe('rgb(255, 0, 0)');
});

describe.runIf(CSS.supports('overflow-anchor', 'auto'))('scroll anchoring holds the page still', () => {
  test.each([
    ['a custom property', {}, { 0: { '--glow': 0 }, 1000: { '--glow': 1 } }],
    [
      'the height of a fixed header',
      { position: 'fixed', top: 0 },
      { 0: { height: 90 }, 200: { height: 50 } },
    ],
    [
      'the width of an absolute bar',
      { position: 'absolute', top: 0 },
      { 0: { width: 0 }, 900: { width: 90 } },
    ],
    ['a radius', BOX, { 0: { borderRadius: 0 }, 1000: { borderRadius: 20 } }],
  ] as const)('beside a timeline of %s', async (_, style, timeline) => {
    css('html { overflow-anchor: auto }');
    await mount(
      <Page>
        <p id="text" style={{ height: 1000, margin: 0 }}>
          text
        </p>
        <SparkScroll style={style} timeline={timeline} />
      </Page>,
    );
    await scrollTo(2100);
    byId('above').style.height = '2300px';
    await frames(3);
    expect(rectOf('text').top).toBe(-100);
  });
});
