import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { byId, frames, matrixOf, scrollTo } from '../../../support/frames.js';
import { BOX, mount, opacity, Page, watched } from '../../../support/page.js';
import { css, DRAWERS, rectOf, soon, styleOf } from '../../../support/scroll.js';

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 1));

describe.each(DRAWERS)('drawn by %s', (_, { SparkScroll }) => {
  test("the keyframe 'own' is the element's own value of every property, and is released", async () => {
    css(
      '#box { opacity: .8; transform: translateY(20px) scale(2); background-color: rgb(0, 0, 200); --glow: 10 }',
    );
    const from = { opacity: 0, y: 60, x: 10, scale: 1, backgroundColor: 'rgb(0, 0, 0)', '--glow': 0 };
    await mount(
      <Page>
        <SparkScroll id="box" style={BOX} timeline={{ 1000: from, 2000: 'own' }} />
      </Page>,
    );
    await scrollTo(1500);
    const { a, e, f } = matrixOf(byId('box'));
    expect([opacity(), a, e, f, +styleOf().getPropertyValue('--glow')]).toEqual(near(0.4, 1.5, 5, 40, 5));
    expect(styleOf().backgroundColor).toBe('rgb(0, 0, 100)');
    await scrollTo(2300);
    await soon(() => expect(byId('box').style.cssText).toBe('height: 200px;'));
  });

  test("height: 'own' opens to auto, and follows the content", async () => {
    await mount(
      <Page>
        <SparkScroll
          id="box"
          style={{ overflow: 'hidden' }}
          timeline={{ 1000: { height: 0 }, 2000: { height: 'own' } }}
        >
          <div id="content" style={{ height: 300 }} />
        </SparkScroll>
      </Page>,
    );
    await scrollTo(1500);
    expect(rectOf().height).toBeCloseTo(150, 0);
    byId('content').style.height = '500px';
    await soon(() => expect(rectOf().height).toBeCloseTo(250, 0));
    await scrollTo(2300);
    await soon(() => expect([byId('box').style.height, rectOf().height]).toEqual(['', 500]));
    await scrollTo(1900);
    expect(rectOf().height).toBeCloseTo(450, 0);
  });
});

test("'own' follows a class, at the first key too", async () => {
  css('.faint { opacity: .5 }');
  await mount(
    <Page>
      <SparkScroll id="box" timeline={{ 1000: 'own', 2000: { opacity: 0 } }} />
    </Page>,
  );
  await scrollTo(1500);
  expect(opacity()).toBeCloseTo(0.5);
  byId('box').className = 'faint';
  await frames();
  expect(opacity()).toBeCloseTo(0.25);
});

test("'own' stands for an attribute, and keeps centring", async () => {
  await mount(
    <Page>
      <svg>
        <SparkScroll.circle id="dot" r={40} timeline={{ 1000: { attr: { r: 0 } }, 2000: 'own' }} />
      </svg>
      <SparkScroll
        id="box"
        style={{ ...BOX, width: 200, transform: 'translateX(-50%)' }}
        timeline={{ 1000: { x: 40 }, 2000: 'own' }}
      />
    </Page>,
  );
  await scrollTo(1500);
  expect([+byId('dot').getAttribute('r')!, rectOf().left]).toEqual(near(20, -80));
});

test("'own' for what is no property is reported", async () => {
  const { SparkScroll, errors } = watched();
  await mount(<SparkScroll timeline={{ 0: { opacty: 'own', filter: 'own' } }} />);
  expect(errors).toEqual([expect.stringContaining('"opacty" is no CSS property')]);
});
