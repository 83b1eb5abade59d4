import { describe, expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import { css, DRAWERS, placeOf, px, RISE, soon, styleOf } from './support.js';

const transitioning = () =>
  byId('box')
    .getAnimations()
    .flatMap((animation: any) => animation.transitionProperty ?? []);

describe.each(DRAWERS)('drawn by %s, under transition: all', (_, { SparkScroll }) => {
  function show(spark = {}, timeline: object = RISE) {
    css(
      '#box { transition: all 100s linear; color: #000 } #box.lit { color: #f00 } #box.dim { opacity: .5 }',
    );
    return mount(
      <Page>
        <SparkScroll id="box" style={BOX} timeline={timeline} spark={spark} />
      </Page>,
    );
  }

  test.each([{}, { once: true }])('a reveal with %o is on time', async (spark) => {
    await show(spark);
    expect(opacity()).toBe(0);
    for (const [position, value, top] of [
      [1300, 0.25, 2030],
      [1500, 0.75, 2010],
      [1900, 1, 2000],
    ] as const) {
      await scrollTo(position);
      expect([opacity(), placeOf()]).toEqual([expect.closeTo(value), px(0, top, 1000, 200)]);
    }
  });

  test('a timed reveal is on time, both ways', async () => {
    await show({ duration: 30 });
    await scrollTo(1300);
    await soon(() => expect([opacity(), placeOf()[1]]).toEqual([1, 2000]));
    await scrollTo(1000);
    await soon(() => expect([opacity(), placeOf()[1]]).toEqual([0, 2040]));
  });

  test('a colour and a length are on time, also as they are taken again', async () => {
    await show({}, { 1200: { color: '#c80000', paddingTop: 80 }, 1600: { color: '#000', paddingTop: 0 } });
    await scrollTo(1900);
    expect([styleOf().color, styleOf().paddingTop]).toEqual(['rgb(0, 0, 0)', '0px']);
    await scrollTo(1400);
    expect([styleOf().color, styleOf().paddingTop]).toEqual(['rgb(100, 0, 0)', '40px']);
  });

  test("the page's own changes still transition, during the reveal and after it", async () => {
    await show();
    await scrollTo(1300);
    byId('box').classList.add('lit');
    await scrollTo(1400);
    expect(transitioning()).toContain('color');
    await scrollTo(1900);
    byId('box').classList.add('dim');
    await frames();
    expect(transitioning()).toEqual(expect.arrayContaining(['color', 'opacity']));
    expect(opacity()).toBeGreaterThan(0.9);
  });
});

test.each([
  ['has ended and fills', 'in 1ms both'],
  ['is running', 'in 100s steps(1, start) infinite'],
])('beside a CSS animation that %s, every way of drawing gives one picture', async (_, animation) => {
  css(`@keyframes in { from { opacity: 0 } to { opacity: 1 } } .card { animation: ${animation} }`);
  await mount(
    <Page>
      {DRAWERS.map(([name, { SparkScroll }]) => (
        <SparkScroll key={name} id={name} className="card" timeline={FADE} />
      ))}
    </Page>,
  );
  for (const position of [1000, 1600, 1800, 2100]) {
    await scrollTo(position);
    const seen = DRAWERS.map(([name]) => opacity(name));
    expect(seen).toEqual(seen.map(() => expect.closeTo(seen[0]!)));
  }
});
