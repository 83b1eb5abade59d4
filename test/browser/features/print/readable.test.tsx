import { SparkPin } from 'spark-scroll-react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, matrixOf, scrollTo } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { DRAWERS, placeOf, px, soon } from '../../../support/scroll.js';

isolateFeature('print', { alsoUses: ['compositor', 'pin', 'timed'] });

function print() {
  const end = () => void window.dispatchEvent(new Event('afterprint'));
  onTestFinished(end);
  window.dispatchEvent(new Event('beforeprint'));
  return end;
}

describe.each(DRAWERS)('drawn by %s', (_, { SparkScroll, SparkProxy }) => {
  test('in print, a staggered reveal is readable, and afterwards waits as before', async () => {
    await mount(
      <Page>
        <SparkProxy.ul proxyId="list" style={{ margin: 0 }}>
          {['a', 'b'].map((id, index) => (
            <SparkScroll.li
              key={id}
              id={id}
              proxy="list"
              style={{ height: 36 }}
              spark={{ duration: 500, delay: index * 70 }}
              timeline={{ topCenter: { opacity: 0, y: 20 }, topTop: { opacity: 1, y: 0 } }}
            />
          ))}
        </SparkProxy.ul>
      </Page>,
    );
    const end = print();
    expect([opacity('a'), opacity('b'), placeOf('a')[1]]).toEqual([1, 1, 2000]);
    end();
    await frames();
    expect([opacity('a'), opacity('b')]).toEqual([0, 0]);
  });

  test('in print, a pinned story is at its last key, so that lines which share a place do not overlap', async () => {
    await mount(
      <Page>
        <SparkPin length="200vh">
          <section style={{ height: '100vh' }}>
            <SparkScroll id="dawn" timeline={{ '30%': { opacity: 1 }, '50%': { opacity: 0 } }} />
            <SparkScroll id="dusk" timeline={{ '50%': { opacity: 0 }, '70%': { opacity: 1 } }} />
            <SparkScroll id="bar" timeline={{ from: { scaleX: 0 }, to: { scaleX: 0.9 } }} />
          </section>
        </SparkPin>
      </Page>,
    );
    print();
    expect([opacity('dawn'), opacity('dusk'), matrixOf(byId('bar')).a]).toEqual([0, 1, expect.closeTo(0.9)]);
  });

  test('in print, an element is where it is most opaque, nearest the centre', async () => {
    // The element is centred at 1700.
    const timelines = {
      early: { 1000: { opacity: 0.8, x: 0 }, 1400: { opacity: 0.8, x: -40 }, 1600: { opacity: 0, x: -90 } },
      across: {
        1200: { opacity: 0 },
        1500: { opacity: 1, x: 0 },
        1900: { opacity: 1, x: -40 },
        2200: { opacity: 0 },
      },
      solid: { 1200: { x: 0 }, 2200: { x: -100 } },
    };
    await mount(
      <Page>
        {Object.entries(timelines).map(([id, timeline]) => (
          <SparkScroll key={id} id={id} style={{ ...BOX, position: 'absolute' }} timeline={timeline} />
        ))}
      </Page>,
    );
    await scrollTo(4000);
    print();
    await soon(() => {
      expect(Object.keys(timelines).map(opacity)).toEqual([expect.closeTo(0.8), 1, 1]);
      expect(Object.keys(timelines).map((id) => placeOf(id)[0])).toEqual(px(-40, -20, -50));
    }, 2);
  });
});
