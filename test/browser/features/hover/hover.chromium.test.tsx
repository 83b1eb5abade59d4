// Real pointer, keyboard and wheel input, which only Chromium's provider can send.
import { SparkScroll } from 'spark-scroll-react';
import { afterEach, describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { pointAt, pointAway } from '../../../support/pointer.js';
import { css, DRAWERS, placeOf, px, RISE, soon } from '../../../support/scroll.js';

afterEach(pointAway);

describe.each(DRAWERS)('drawn by %s', (_, { SparkScroll }) => {
  test('hover styles work after a reveal', async () => {
    css('#box:hover { transform: scale(1.1); opacity: .5 }');
    await mount(
      <Page>
        <SparkScroll id="box" style={{ ...BOX, width: 400, marginLeft: 100 }} timeline={RISE} />
      </Page>,
    );
    await scrollTo(1400);
    await scrollTo(1900);
    await pointAt('box');
    await soon(() => expect([opacity(), placeOf()]).toEqual([0.5, px(80, 1990, 440, 220)]));
    await pointAway();
    await soon(() => expect([opacity(), placeOf()]).toEqual([1, px(100, 2000, 400, 200)]));
  });

  test('Tab to a link plays the timed reveal that it waits in, and no other', async () => {
    const timeline = { topCenter: { opacity: 0, y: 20 }, topTop: { opacity: 1, y: 0 } };
    await mount(
      <Page at={600}>
        <button id="start" />
        {['box', 'other'].map((id) => (
          <SparkScroll key={id} id={id} spark={{ duration: 30 }} timeline={timeline}>
            <a href="#start">link</a>
          </SparkScroll>
        ))}
      </Page>,
    );
    byId('start').focus();
    await userEvent.tab();
    expect(document.activeElement!.parentElement).toBe(byId('box'));
    await soon(() => expect([opacity(), opacity('other'), scrollY]).toEqual([1, 0, 0]));
    await scrollTo(20);
    await frames(3);
    expect(opacity()).toBe(1);
  });
});

test('a slow notch of the wheel gets through snap', async () => {
  await mount(
    <Page at={0}>
      <div id="box" style={{ position: 'sticky', top: 0, height: 400 }} />
      <SparkScroll timeline={{ 0: 0, 800: 0, 1600: 0 }} spark={{ snap: true }} />
    </Page>,
  );
  await userEvent.wheel(byId('box'), { delta: { y: 100 } });
  await soon(() => expect(scrollY).toBe(800), 120);
});
