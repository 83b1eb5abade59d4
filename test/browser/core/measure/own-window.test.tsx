import { createPortal } from 'react-dom';
import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { byId, scrollTo } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';
import { BUILT_IN, openFrame, soon, styleOf } from '../../../support/scroll.js';

test('in a portal into an iframe, media is asked of the iframe, also when that is resized', async () => {
  const view = await openFrame(400, 300);
  const { body } = view.document;
  const dimmed = (media: string) => (
    <SparkScroll key={media} timeline={{ 0: { opacity: 0.5 }, 100: { opacity: 1 } }} spark={{ media }} />
  );
  const cards = <Page>{['(max-width: 500px)', '(min-width: 501px)'].map(dimmed)}</Page>;
  await mount(createPortal(cards, body));
  const opacities = () =>
    [...body.querySelectorAll('#above ~ div')].map((card) => view.getComputedStyle(card).opacity);
  expect(opacities()).toEqual(['0.5', '1']);
  (view.frameElement as HTMLElement).style.width = '700px';
  await soon(() => expect(opacities()).toEqual(['1', '0.5']));
});

describe.each(BUILT_IN)('drawn by %s', (_, { SparkScroll }) => {
  function channelsOf(id: string) {
    const color = styleOf(id).backgroundColor;
    const scale = color.startsWith('color(srgb') ? 255 : 1;
    return color
      .match(/[\d.]+/g)!
      .slice(0, 3)
      .map((channel) => +channel * scale);
  }

  test.each(['Canvas', 'CanvasText'])("%s is blended in the element's own colour scheme", async (color) => {
    const timeline = { 0: { backgroundColor: color }, 1000: { backgroundColor: 'rgb(100, 100, 100)' } };
    await mount(
      <Page>
        {['light', 'dark'].map((colorScheme) => (
          <div key={colorScheme} style={{ colorScheme }}>
            <div id={`plain-${colorScheme}`} style={{ backgroundColor: color }} />
            <SparkScroll id={colorScheme} timeline={timeline} />
          </div>
        ))}
      </Page>,
    );
    await scrollTo(500);
    const expectHalfWay = (id: string) =>
      channelsOf(`plain-${id}`).forEach((channel, index) =>
        expect(Math.abs(channelsOf(id)[index]! - (channel + 100) / 2), id).toBeLessThanOrEqual(1),
      );
    expectHalfWay('light');
    expectHalfWay('dark');
    byId('light').parentElement!.style.colorScheme = 'dark';
    await scrollTo(0);
    await scrollTo(500);
    await soon(() => expectHalfWay('light'));
  });
});
