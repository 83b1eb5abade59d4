// Work follows the change. These tests count work, and never time it.
import { builtinAnimator, createSpark, SparkScroll } from 'spark-scroll-react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity } from '../../../support/page.js';
import { BUILT_IN, RISE } from '../../../support/scroll.js';

/** Card `n` is at `2000 + 200 * n` until `#above` changes. */
const cards = (Card: any, count: number, timelineOf: (index: number) => object = () => FADE) => (
  <div style={{ paddingBottom: 2000 }}>
    <div id="above" style={{ height: 2000 }} />
    {Array.from({ length: count }, (_, index) => (
      <Card key={index} id={`card${index}`} style={BOX} timeline={timelineOf(index)} />
    ))}
  </div>
);
const setAbove = (height: number) => (byId('above').style.height = `${height}px`);

function changeInEveryFrame(change: (frame: number) => void) {
  let frame = 0;
  let request = requestAnimationFrame(function run() {
    change(++frame);
    request = requestAnimationFrame(run);
  });
  onTestFinished(() => cancelAnimationFrame(request));
}

/** Returns the way to list the cards whose place has been read since. */
function watchReads() {
  const spies = [
    vi.spyOn(Element.prototype, 'getBoundingClientRect'),
    vi.spyOn(Element.prototype, 'getClientRects'),
    vi.spyOn(HTMLElement.prototype, 'offsetTop', 'get'),
  ];
  return () =>
    [...new Set(spies.flatMap((spy) => spy.mock.contexts.map((element: any) => element.id)))].filter((id) =>
      id.startsWith('card'),
    );
}

describe('among 1,000 elements, only a few are read', () => {
  test.each([
    ['one mounts', (rerender: any) => rerender(cards(SparkScroll, 1001, () => RISE)), 0.5],
    ['one unmounts', (rerender: any) => rerender(cards(SparkScroll, 999, () => RISE)), 0.5],
    ['a text changes', () => byId('above').append('text'), 0.5],
    ['a block above grows', () => setAbove(2100), 0.25],
  ])('when %s', async (_, change, value) => {
    const { rerender } = await mount(cards(SparkScroll, 1000, () => RISE));
    await scrollTo(50_000);
    await frames();
    const read = watchReads();
    change(rerender);
    await frames();
    expect(opacity('card243')).toBeCloseTo(value);
    expect(read().length).toBeLessThan(100);
  });

  test('and one that mounts in view is right at once', async () => {
    const { rerender } = await mount(cards(SparkScroll, 1000));
    await scrollTo(201_600);
    const read = watchReads();
    rerender(cards(SparkScroll, 1001));
    expect(opacity('card1000')).toBeCloseTo(0.5);
    expect(read()).toContain('card1000');
    expect(read().length).toBeLessThan(100);
  });
});

test.each([true, false])('a shift gives no keyframes again, with compositor: %s', async (compositor) => {
  const keyframes: any[] = [];
  const makeInstance = builtinAnimator.instance.bind(builtinAnimator);
  vi.spyOn(builtinAnimator, 'instance').mockImplementation(() => {
    const instance = makeInstance();
    const addActor = instance.addActor.bind(instance);
    instance.addActor = (options) => {
      const actor = addActor(options);
      keyframes.push(vi.spyOn(actor, 'keyframe'));
      return actor;
    };
    return instance;
  });
  const given = () => keyframes.flatMap((spy) => spy.mock.calls).length;
  await mount(cards(createSpark({ compositor }).SparkScroll, 3));
  await scrollTo(1600);
  expect(given()).toBe(6);
  setAbove(2200);
  await frames();
  expect([opacity('card0'), given()]).toEqual([expect.closeTo(0.25), 6]);
});

describe.each(BUILT_IN)('drawn by %s, on a page that changes in every frame', (_, { SparkScroll }) => {
  const tick = (frame: number) => (byId('above').textContent = `${frame}`);

  test('what is in view is never more than a frame behind a growing block', async () => {
    await mount(cards(SparkScroll, 100));
    await scrollTo(11_800);
    const lags = [];
    for (let step = 1; step <= 30; step++) {
      setAbove(2000 + step * 16);
      await frames(1);
      lags.push(Math.round((opacity('card50') - 0.75) / 0.02 + step) || 0);
    }
    expect(lags).toEqual(lags.map(() => expect.toBeOneOf([0, 1])));
  });

  test('a shift after many changes that moved nothing is drawn in the next frame', async () => {
    await mount(cards(SparkScroll, 100));
    await scrollTo(11_600);
    changeInEveryFrame(tick);
    await frames(20);
    for (const [height, value] of [
      [2200, 0.25],
      [1800, 0.75],
    ] as const) {
      setAbove(height);
      await frames();
      expect(opacity('card50')).toBeCloseTo(value);
      await frames(3);
    }
  });

  test('a far element is right when it is first seen', async () => {
    await mount(cards(SparkScroll, 200));
    changeInEveryFrame(tick);
    await frames(10);
    for (const [index, grown] of [
      [150, 600],
      [60, 3000],
      [190, -1800],
    ] as const) {
      setAbove(2000 + grown);
      await scrollTo(1600 + grown + index * 200);
      const around = [index - 2, index, index + 1, index + 2].map((each) => opacity(`card${each}`));
      expect(around).toEqual([1, 0.5, 0.25, 0].map((value) => expect.closeTo(value)));
    }
  });

  test('a far element that a change brings into view is right in the next frame', async () => {
    await mount(cards(SparkScroll, 200));
    setAbove(22_000);
    await scrollTo(11_600);
    changeInEveryFrame(tick);
    await frames(10);
    setAbove(2000);
    await frames();
    expect(opacity('card50')).toBeCloseTo(0.5);
  });

  test.each([-1000, 1000])(
    'an action far ahead of its element is on time after a shift of %d',
    async (shift) => {
      const onDown = vi.fn();
      await mount(
        cards(SparkScroll, 200, (index) => (index === 150 ? { 'topTop-20000': { onDown } } : FADE)),
      );
      changeInEveryFrame(tick);
      await frames(10);
      setAbove(2000 + shift);
      await scrollTo(11_990 + shift);
      expect(onDown).not.toHaveBeenCalled();
      await scrollTo(12_010 + shift);
      expect(onDown).toHaveBeenCalledTimes(1);
    },
  );
});
