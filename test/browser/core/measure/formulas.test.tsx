import { describe, expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, mount, opacity, Page, watched } from '../../../support/page.js';
import { css, resize } from '../../../support/scroll.js';

const WHOLE = { scrollStart: { opacity: 0 }, scrollEnd: { opacity: 1 } };

test.each([
  ['scrollStart+300', 300],
  ['scrollStart + 50vh', 400],
  ['scrollEnd-200', 4000],
  ['scrollEnd - 100vh', 3400],
  ['topTop+5rem', 2100],
  ['topTop - 2.5rem', 1950],
  ['30rem', 600],
  ['topTop+25svh', 2200],
  ['topTop-25lvh', 1800],
  ['topTop+50dvh', 2400],
  ['50svh', 400],
])('the key %s is at %d', async (key, position) => {
  css('html { font-size: 20px } body { font-size: 10px }');
  const { SparkScroll, errors } = watched();
  await mount(
    <Page>
      <SparkScroll id="box" style={BOX} timeline={{ [key]: { 'downAddClass,upRemoveClass': 'passed' } }} />
    </Page>,
  );
  await scrollTo(position - 1);
  expect([byId('box').className, errors]).toEqual(['', []]);
  await scrollTo(position + 1);
  expect(byId('box').className).toBe('passed');
});

test("rem follows a change of the root's font size", async () => {
  const { SparkScroll } = watched();
  await mount(
    <Page>
      <SparkScroll id="box" timeline={{ 0: { opacity: 0 }, '100rem': { opacity: 1 } }} />
    </Page>,
  );
  await scrollTo(800);
  expect(opacity()).toBeCloseTo(0.5);
  css('html { font-size: 32px }');
  await resize();
  expect(opacity()).toBeCloseTo(0.25);
});

describe('scrollStart and scrollEnd', () => {
  test.each([
    ['in the flow', {}],
    ['that is fixed', { position: 'fixed', top: 0 }],
    ['that is hidden', { display: 'none' }],
  ])('span the page as it grows, for an element %s', async (_, style) => {
    const { SparkScroll } = watched();
    await mount(
      <Page>
        <SparkScroll id="box" style={style} timeline={WHOLE} />
      </Page>,
    );
    expect(opacity()).toBe(0);
    await scrollTo(4200);
    expect(opacity()).toBeCloseTo(1);
    byId('page').style.height = '9200px';
    await frames();
    expect(opacity()).toBeCloseTo(0.5);
  });

  test('span a container, and serve as a range', async () => {
    const { SparkScroll } = watched();
    await mount(
      <Page at={0}>
        <div id="panel" style={{ height: 400, overflow: 'auto' }}>
          <SparkScroll
            id="box"
            style={{ height: 1400 }}
            spark={{ container: 'nearest', range: ['scrollStart', 'scrollEnd'] }}
            timeline={{ from: { opacity: 0 }, '50%': { opacity: 1 } }}
          />
        </div>
      </Page>,
    );
    await scrollTo(250, byId('panel'));
    expect(opacity()).toBeCloseTo(0.5);
  });

  test('give way to a custom formula of the same name', async () => {
    const { SparkScroll } = watched({ formulas: { scrollEnd: () => 1000 } });
    await mount(
      <Page>
        <SparkScroll id="box" timeline={WHOLE} />
      </Page>,
    );
    await scrollTo(500);
    expect(opacity()).toBeCloseTo(0.5);
  });
});
