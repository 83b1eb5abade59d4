import { SparkPin, SparkProxy, SparkScroll } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { FADE, mount, Page } from '../../../support/page.js';

isolateFeature('container-animation', { alsoUses: ['pin', 'page-end'] });

test('a card stays passed when a block above its row goes, and the page moves up by as much', async () => {
  const onUp = vi.fn();
  const page = (hasBlock: boolean) => (
    <div style={{ overflowAnchor: 'none' }}>
      {hasBlock && <SparkScroll style={{ height: 3000 }} timeline={FADE} />}
      <Page style={{ height: 12_000 }}>
        <SparkPin length={2000} style={{ overflowX: 'clip' }}>
          <SparkScroll
            style={{ width: 3000, paddingLeft: 1500 }}
            timeline={{ from: { x: 0 }, to: { x: -2000 } }}
          >
            <SparkScroll style={{ height: 300 }} spark={{ axis: 'x' }} timeline={{ startEnd: { onUp } }} />
          </SparkScroll>
        </SparkPin>
        {/* A new element has the scroll position read in the commit itself. */}
        {!hasBlock && <SparkScroll timeline={FADE} />}
      </Page>
    </div>
  );
  const { rerender } = await mount(page(true));
  await scrollTo(7800);
  await frames(20);

  window.scrollBy(0, -3000);
  rerender(page(false));
  await frames(20);
  expect(scrollY).toBe(4800);
  expect(onUp).not.toHaveBeenCalled();

  await scrollTo(2000);
  expect(onUp).toHaveBeenCalledOnce();
});

test.each([undefined, 'marker'])(
  'a card with the proxy %s keeps its ratio when the page changes, while its row has yet to move',
  async (proxy) => {
    const callback = vi.fn();
    await mount(
      <Page style={{ height: 12_000 }}>
        <SparkPin length={4000} style={{ overflowX: 'clip' }}>
          <SparkScroll style={{ width: 3000 }} timeline={{ from: { x: 0 }, to: { x: -2000 } }}>
            <SparkScroll
              style={{ height: 300 }}
              proxy={proxy}
              spark={{ axis: 'x' }}
              timeline={{ startEnd: { opacity: 0 }, startStart: { opacity: 1 } }}
              callback={callback}
            />
          </SparkScroll>
        </SparkPin>
        <SparkProxy id="marker" proxyId="marker" style={{ height: 100 }} />
        {/* Among so many, a change has the card measured first, and then again with its row. */}
        {Array.from({ length: 100 }, (_, index) => (
          <SparkScroll key={index} style={{ height: 20 }} timeline={FADE} />
        ))}
      </Page>,
    );
    await scrollTo(500);
    await frames(20);
    expect(callback).toHaveBeenLastCalledWith(expect.closeTo(0.25));

    callback.mockClear();
    byId('marker').style.height = '200px';
    await frames(20);
    expect(callback.mock.calls).toEqual([]);
  },
);
