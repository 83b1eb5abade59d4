// A pin's `top="center"` and `spark`.
import { render } from '@testing-library/react';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { driveClock, jump, withScrollEvents } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { fakeMedia, mount, opacity, Page } from '../../../support/page.js';
import { listenTo, px, rectOf, soon } from '../../../support/scroll.js';

isolateFeature('pin', {
  alsoUses: ['container-animation', 'css-entry', 'layout-properties', 'smooth', 'snap'],
});

const WHOLE = { from: { opacity: 0 }, to: { opacity: 1 } };
/** The first import of the engine by `/css` can take a while. */
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000, interval: 16 });

describe.each([
  ['the main entry', Main],
  ['/css', Css],
])('top="center" on %s', (_, { SparkPin, SparkScroll }) => {
  const Pin = ({ height = 200, timeline = WHOLE, ...props }: any) => (
    <SparkPin id="pin" top="center" length={1000} {...props}>
      <SparkScroll id="box" style={{ height, width: 1500 }} timeline={timeline} />
    </SparkPin>
  );
  const isAt = (top: number, share: number) =>
    eventually(() => expect([rectOf().top, opacity() * 1000]).toEqual(px(top, share * 1000)));

  test('holds in the middle, adds no space, and times its children by that', async () => {
    await mount(
      <Page>
        <Pin />
      </Page>,
      { reactStrictMode: true },
    );
    await scrollTo(1950);
    await isAt(300, 0.25);
    await scrollTo(1600);
    await isAt(400, 0);
    await scrollTo(2800);
    await isAt(200, 1);
    expect(rectOf('pin').height).toBe(1200);
  });

  test('follows the height of its children and of the window, and a change of top', async () => {
    const { rerender } = await mount(
      <Page>
        <Pin />
      </Page>,
    );
    await scrollTo(2200);
    await isAt(300, 0.5);
    rerender(
      <Page>
        <Pin height={1000} />
      </Page>,
    );
    await isAt(-100, 0.1);
    onTestFinished(() => page.viewport(1000, 800));
    await page.viewport(1000, 700);
    await isAt(-150, 0.05);
    rerender(
      <Page>
        <Pin top={50} />
      </Page>,
    );
    await isAt(50, 0.25);
    expect(byId('pin').style.getPropertyValue('--spark-pin-center')).toBe('');
  });

  test.each([
    ['that slides', { slide: true }, {}],
    ['with media', { media: '(min-width: 500px)' }, {}],
    ['inside overflow: hidden', {}, { overflow: 'hidden' }],
  ])('centres a pin %s', async (_, props, style) => {
    await mount(
      <Page style={style}>
        <Pin {...props} />
      </Page>,
    );
    await scrollTo(2200);
    await isAt(300, 0.5);
  });

  test('goes by the middle of a panel', async () => {
    await mount(
      <div
        id="panel"
        style={{ height: 400, padding: '60px 0 20px', overflow: 'auto', scrollbarWidth: 'none' }}
      >
        <Page>
          <Pin />
        </Page>
      </div>,
    );
    await scrollTo(2300, byId('panel'));
    await eventually(() => expect([rectOf().top]).toEqual(px(140)));
  });

  test('goes by the height that its children have without their animation', async () => {
    await mount(
      <Page>
        <Pin length={100} timeline={{ from: { height: 200 }, to: { height: 700 } }} />
      </Page>,
    );
    await scrollTo(1750);
    await eventually(() => expect([rectOf().top, rectOf().height]).toEqual(px(300, 450)));
    await frames(5);
    expect([rectOf().top, rectOf().height]).toEqual(px(300, 450));
  });
});

describe('spark on a sliding pin', () => {
  /** It holds from 2000 to 3200, and its cards start 300, 1000 and 1500px into the row. */
  const gallery = (props: object, widths = [300, 700, 500, 500], { SparkPin, SparkScroll }: any = Main) => (
    <Page>
      <SparkPin id="pin" slide style={{ width: 800, marginRight: 'auto' }} {...props}>
        {widths.map((width, index) => (
          <SparkScroll
            key={index}
            id={`card${index}`}
            style={{ width, height: 200 }}
            spark={{ axis: 'x' }}
            timeline={{ startStart: { opacity: 1 }, endStart: { opacity: 0 } }}
          />
        ))}
      </SparkPin>
    </Page>
  );
  const travel = () => 0 - rectOf('card0').left;

  function play(ui: any) {
    const pass = withScrollEvents(driveClock());
    const { rerender } = render(ui, { reactStrictMode: true });
    const go = (position: number, ms: number) => (jump(position), pass(ms), scrollY);
    return { go, pass, rerender };
  }

  test('smooth lets the row trail, with its cards in step, and then all sleeps', () => {
    const { go, pass } = play(gallery({ spark: { smooth: 1000 } }));
    go(2000, 2000);
    go(3100, 200);
    expect(travel()).toSatisfy((value: number) => value > 400 && value < 900);
    expect(opacity('card1')).toBeCloseTo(1 - (travel() - 300) / 700, 2);
    pass(1000);
    expect([travel(), opacity('card1'), vi.getTimerCount()]).toEqual([...px(1100), 0, 0]);
  });

  test('a render with an inline option does not disturb the row, and taking it away ends the trailing', () => {
    const spark = () => ({ smooth: { damping: 30 }, snap: { ease: (t: number) => t } });
    const { go, rerender } = play(gallery({ spark: spark() }));
    go(2000, 5000);
    go(3000, 100);
    const before = travel();
    rerender(gallery({ spark: spark() }));
    expect(Math.abs(travel() - before)).toBeLessThan(50);
    rerender(gallery({}));
    go(2500, 10);
    expect([travel()]).toEqual(px(500));
  });

  test.each(['ltr', 'rtl'])('snap goes to the start of a child, or to an end of the row (%s)', (dir) => {
    const { go } = play(gallery({ dir, spark: { snap: true } }));
    const ends = [2100, 2500, 2800, 3150, 3300, 1900].map((position) => go(position, 1000));
    expect(ends).toEqual([2000, 2300, 3000, 3200, 3300, 1900]);
  });

  test('snap follows length, gaps and children that change', async () => {
    const props = { length: 630, style: { width: 800, gap: 20 }, spark: { snap: true, smooth: 200 } };
    const { go, rerender } = play(gallery(props));
    expect([go(2200, 1000), rectOf('card1').left]).toEqual(px(2160, 0));
    rerender(gallery(props, [500, 500, 500, 500]));
    go(2200, 20);
    // The row gets its new keys in a microtask.
    await Promise.resolve();
    expect([go(2210, 1000), rectOf('card1').left]).toEqual(px(2260, 0));
  });

  test('under reduced motion the row follows the scroll exactly, and nothing snaps', async () => {
    const setMedia = fakeMedia(vi.spyOn, { 'reduced-motion': false });
    const { go, pass } = play(gallery({ spark: { smooth: 1000, snap: true } }));
    setMedia('reduced-motion', true);
    pass(100);
    await Promise.resolve();
    expect([go(2500, 10), travel(), go(2500, 1000)]).toEqual(px(2500, 500, 2500));
  });

  test('it works on /css, and does not reach the markup', async () => {
    await mount(gallery({ spark: { smooth: 50, snap: { duration: 50 } } }, undefined, Css));
    await eventually(() => expect(document.querySelector('[data-spark-carried]')).toBeTruthy());
    await frames();
    await scrollTo(2400);
    await eventually(() => expect([scrollY, travel()]).toEqual(px(2300, 300)));
    expect(byId('pin').hasAttribute('spark')).toBe(false);
  });

  test.each([
    [{ spark: { smooth: 'yes' } }, /"spark.smooth": cannot be "yes"/],
    [{ spark: { snap: { to: 1 } } }, /"spark.snap": has no option "to"/],
    [{ spark: { duration: 500 } }, /"spark.duration": a pin takes only smooth and snap/],
    [{ spark: 'smooth' }, /"spark": cannot be "smooth"/],
  ])('%j is reported once, and the row still slides', async (props, message) => {
    const errors = listenTo('error');
    await mount(gallery(props));
    await scrollTo(2500);
    await soon(() => expect([travel(), errors()]).toEqual([...px(500), [expect.stringMatching(message)]]));
  });

  test('without slide it is reported', async () => {
    const errors = listenTo('error');
    await mount(<Main.SparkPin spark={{ snap: true }} />);
    expect(errors()).toEqual([expect.stringMatching(/"spark.snap": does nothing alone. Set slide/)]);
  });
});
