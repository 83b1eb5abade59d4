// Keys on the x axis, in a row that a timeline of ours carries sideways.
import { SparkPin } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { mount, opacity, Page } from '../../../support/page.js';
import { DRAWERS, listenTo, rectOf, resize } from '../../../support/scroll.js';

isolateFeature('container-animation', { alsoUses: ['compositor', 'pin', 'hold-still', 'class-actions'] });

const ENTER = { startEnd: { opacity: 0 }, startStart: { opacity: 1 } };
const TRAVEL = { from: { x: 0 }, to: { x: -2000 } };

/** Six cards of 500px, pinned from 2000 to 4000. The fourth starts at x = 1500. */
const gallery = (
  SparkScroll: any,
  { travel = TRAVEL, card = ENTER, overflow = 'clip', spark = {} }: any = {},
) => (
  <Page style={{ height: 6000 }}>
    <SparkPin length={2000}>
      <div style={{ overflow, containerType: 'inline-size' }}>
        <SparkScroll style={{ display: 'flex', width: 'max-content' }} timeline={travel} spark={spark}>
          {[0, 1, 2, 3, 4, 5].map((index) => (
            <SparkScroll
              key={index}
              id={`card${index}`}
              style={{ width: 500, height: 300 }}
              spark={{ axis: 'x', ...spark }}
              timeline={card}
            />
          ))}
        </SparkScroll>
      </div>
    </SparkPin>
  </Page>
);

test.each(DRAWERS)('drawn by %s, cards fade as they cross the viewport', async (_, { SparkScroll }) => {
  const errors = listenTo('error');
  await mount(gallery(SparkScroll), { reactStrictMode: true });
  for (const [position, left, value] of [
    [2400, 1100, 0],
    [3000, 500, 0.5],
    [3600, -100, 1],
    [2750, 750, 0.25],
  ] as const) {
    await scrollTo(position);
    expect([rectOf('card3').left, opacity('card3')]).toEqual([
      expect.closeTo(left, 0),
      expect.closeTo(value),
    ]);
    await resize();
  }
  expect(errors()).toEqual([]);
});

describe('a carried card', () => {
  const [, { SparkScroll }] = DRAWERS[0]!;

  test.each([
    // Travelling 1500px in all, the row brings the card to the two sides at 2667 and 4000.
    [
      'the row travels by a share of its width',
      { travel: { from: { x: '0%' }, to: { x: '-50%' } } },
      3000,
      0.25,
    ],
    ['it travels by calc()', { travel: { from: { x: 0 }, to: { x: 'calc(100cqw - 100%)' } } }, 3000, 0.5],
    [
      'it travels by transform',
      { travel: { from: { transform: 'translateX(0px)' }, to: { transform: 'translateX(-2000px)' } } },
      3000,
      0.5,
    ],
    ['it waits before it travels', { travel: { '50%': { x: 0 }, to: { x: -2000 } } }, 3500, 0.5],
    // The keys are where the square of the ratio is 1/4 and 3/4: at 3000 and 3732.
    ['it travels with an ease', { travel: { ...TRAVEL, ease: 'easeInQuad' } }, 3366, 0.5],
    ['the frame has overflow: hidden', { overflow: 'hidden' }, 3000, 0.5],
    ['motion is reduced', { spark: { reducedMotion: 'always' } }, 3000, 0.5],
    [
      'its keys have offsets',
      { card: { 'startEnd+200': { opacity: 0 }, centerCenter: { opacity: 1 } } },
      2975,
      0.5,
    ],
    [
      'it moves by itself too',
      { card: { startEnd: { opacity: 0, x: 300 }, startStart: { opacity: 1, x: 0 } } },
      3000,
      0.5,
    ],
  ])('is right when %s', async (_, options, position, value) => {
    await mount(gallery(SparkScroll, options));
    await scrollTo(position);
    expect(opacity('card3')).toBeCloseTo(value);
  });

  test('that starts in view is shown, and one that ends in view has entered', async () => {
    await mount(gallery(SparkScroll, { card: { startEnd: { opacity: 0 }, 'startEnd+300': { opacity: 1 } } }));
    await scrollTo(2001);
    expect([0, 1, 3].map((index) => opacity(`card${index}`))).toEqual([1, 1, 0]);
    await scrollTo(4000);
    expect(opacity('card5')).toBe(1);
  });

  test('fires as it enters, and follows a change of the cards before it', async () => {
    await mount(
      gallery(SparkScroll, { card: { ...ENTER, startCenter: { 'downAddClass,upRemoveClass': 'in' } } }),
    );
    await scrollTo(3010);
    expect(['card3', 'card4'].map((id) => byId(id).className)).toEqual(['in', '']);
    byId('card0').style.width = '760px';
    await frames(3);
    expect([byId('card3').className, opacity('card3')]).toEqual(['', expect.closeTo(0.25)]);
  });
});
