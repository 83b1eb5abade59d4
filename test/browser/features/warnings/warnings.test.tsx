// Development builds say when a timeline has no effect, or an unwanted one.
import { createSpark } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { scrollTo } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { BOX, FADE, mount, Page } from '../../../support/page.js';
import { DRAWERS, listenTo, resize, soon } from '../../../support/scroll.js';

isolateFeature('warnings', { alsoUses: ['compositor'] });

const slide = (x: number) => ({ topBottom: { x }, topCenter: { x: 0 } });

async function scrollThrough(element: any) {
  const warnings = listenTo('warn');
  await mount(<Page>{element}</Page>, { reactStrictMode: true });
  await scrollTo(1300);
  await resize();
  return warnings;
}

test.runIf(DEVELOPMENT).each(DRAWERS)(
  'drawn by %s, a transform on an inline box draws one warning',
  async (_, { SparkScroll }) => {
    const warnings = await scrollThrough(<SparkScroll.span timeline={slide(-40)}>word</SparkScroll.span>);
    await soon(() => expect(warnings(/inline-block/)).toHaveLength(1));
  },
);

test.runIf(DEVELOPMENT).each(DRAWERS)(
  'drawn by %s, a slide that widens the page draws one warning',
  async (_, { SparkScroll }) => {
    const warnings = await scrollThrough(<SparkScroll style={BOX} timeline={slide(100)} />);
    await soon(() => expect(warnings(/sideways.*phone.*fixed bars.*overflow-x: clip/)).toHaveLength(1));
  },
);

const { SparkScroll } = createSpark();
const { SparkScroll: Quiet } = createSpark({ setup: { debug: false } });

test.runIf(DEVELOPMENT).each([
  ['a fade on an inline box', <SparkScroll.span timeline={FADE}>word</SparkScroll.span>],
  [
    'a slide on an inline block',
    <SparkScroll.span style={{ display: 'inline-block' }} timeline={slide(-40)} />,
  ],
  ['a slide on an image', <SparkScroll.img width={9} height={9} timeline={slide(-40)} />],
  [
    'a slide on an inline <svg> and its shapes',
    <SparkScroll.svg timeline={slide(-40)}>
      <SparkScroll.rect width={9} height={9} timeline={slide(-40)} />
    </SparkScroll.svg>,
  ],
  ['a slide from the left', <SparkScroll style={BOX} timeline={slide(-100)} />],
  ['a slide that has room', <SparkScroll style={{ ...BOX, width: 300 }} timeline={slide(100)} />],
  [
    'a slide that is clipped',
    <div style={{ overflowX: 'clip' }}>
      <SparkScroll style={BOX} timeline={slide(100)} />
    </div>,
  ],
  [
    'a slide on a page that is too wide by itself',
    <div style={{ width: 2000 }}>
      <SparkScroll style={{ ...BOX, width: 300 }} timeline={slide(100)} />
    </div>,
  ],
  [
    'an instance with debug off',
    <Quiet style={BOX} timeline={slide(100)}>
      <Quiet.span timeline={slide(-40)}>word</Quiet.span>
    </Quiet>,
  ],
])('nothing is said of %s', async (_, element) => {
  const warnings = await scrollThrough(element);
  expect(warnings()).toEqual([]);
});
