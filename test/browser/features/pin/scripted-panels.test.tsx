import { useRef } from 'react';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { px, rectOf, resize, soon } from '../../../support/scroll.js';
import { comesToRest } from '../../../support/work.js';

isolateFeature('scripted-panels', { alsoUses: ['pin'] });

const WHOLE = { from: { opacity: 0 }, to: { opacity: 1 } };
const inPanel = () => [rectOf().left, rectOf().top - rectOf('panel').top];

describe.each([
  ['the main entry', Main],
  ['/css', Css],
])('a pin of %s', (_, { SparkPin, SparkScroll }) => {
  function Panel({ names = false, slide = false }) {
    const panel = useRef<HTMLDivElement>(null);
    return (
      <Page at={100}>
        <div id="panel" ref={panel} style={{ height: 400, overflow: 'hidden' }}>
          <div style={{ height: 200 }} />
          <SparkPin length={1000} slide={slide}>
            <SparkScroll.div
              id="box"
              style={{ ...BOX, width: slide ? 2000 : 100 }}
              timeline={WHOLE}
              spark={names ? { container: panel } : {}}
            />
          </SparkPin>
          <div style={{ height: 1000 }} />
        </div>
      </Page>
    );
  }

  test.each([
    [{ names: true }, 0],
    [{ names: false }, 0],
    [{ names: true, slide: true }, -500],
  ])('%o holds in overflow: hidden that a script scrolls', async (props, left) => {
    await mount(<Panel {...props} />);
    await scrollTo(700, byId('panel'));
    for (const change of [frames, resize, () => scrollTo(450)]) {
      await change();
      await soon(() => expect([inPanel(), opacity()]).toEqual([px(left, 0), expect.closeTo(0.5)]), 300);
    }
  });

  test.each([
    ['a fixed page', { position: 'fixed', top: 0, width: '100%' }, {}],
    ['a page in a fixed frame', {}, { position: 'fixed', inset: 0, overflow: 'hidden' }],
  ] as const)('holds in %s that a transform moves', async (_, style, frame) => {
    const move = () => (byId('page').style.transform = `translateY(${-scrollY}px)`);
    addEventListener('scroll', move);
    onTestFinished(() => removeEventListener('scroll', move));
    await mount(
      <div style={{ height: 5000 }}>
        <div style={frame}>
          <Page style={style}>
            <SparkPin length={1000} top={50}>
              <SparkScroll.div id="box" style={BOX} timeline={WHOLE} />
            </SparkPin>
          </Page>
        </div>
      </div>,
    );
    for (const [position, top, value] of [
      [1800, 200, 0],
      [2200, 50, 0.25],
      [2700, 50, 0.75],
      [3050, -50, 1],
    ] as const) {
      await scrollTo(position);
      await soon(() => expect([rectOf().top, opacity()]).toEqual([...px(top), expect.closeTo(value)]), 300);
      await resize();
      expect([rectOf().top]).toEqual(px(top));
    }
  });
});

test('a pin holds while the fixed page trails the scroll bar', async () => {
  await mount(
    <div style={{ height: 5000 }}>
      <Page style={{ position: 'fixed', top: 0, width: '100%' }}>
        <Main.SparkPin length={1000}>
          <div id="box" style={BOX} />
        </Main.SparkPin>
      </Page>
    </div>,
  );
  await scrollTo(3500);
  const tops = [];
  for (const shown of [1900, 2100, 2600, 3200]) {
    byId('page').style.transform = `translateY(${-shown}px)`;
    await Promise.resolve();
    tops.push(rectOf().top);
  }
  expect(tops).toEqual(px(100, 0, 0, -200));
  expect(await comesToRest()).toBe(true);
});

test('a page in overflow: hidden that has slipped by a few px is no panel', async () => {
  await mount(
    <Page style={{ overflow: 'hidden' }}>
      <Main.SparkPin length={1000}>
        <div id="box" style={BOX} />
      </Main.SparkPin>
      <div style={{ height: 3000 }} />
    </Page>,
  );
  await scrollTo(2, byId('page'));
  await resize();
  await scrollTo(2500);
  expect(Math.abs(rectOf().top)).toBeLessThan(3);
});
