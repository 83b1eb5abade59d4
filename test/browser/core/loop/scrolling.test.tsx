import Lenis from 'lenis';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { createSpark as createAnimeSpark } from 'spark-scroll-react/anime';
import { createSpark as createRekapiSpark } from 'spark-scroll-react/rekapi';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { byId, frames, matrixOf, scrollTo, until } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { ANIMATORS, BOX, FADE, mount, opacity, Page, watched } from '../../../support/page.js';

describe.each(ANIMATORS)('scrolling, with the %s animator', (_, create) => {
  const { SparkScroll, update } = create();
  const Box = (props: any) => <SparkScroll.div id="box" style={BOX} timeline={FADE} {...props} />;
  const logger = () => {
    const log: string[] = [];
    return { log, both: (name: string) => ({ 'onUp,onDown': (way: string) => log.push(`${name} ${way}`) }) };
  };

  test('a rubber band above the top is as the top', async () => {
    const { log, both } = logger();
    await mount(
      <Page>
        <Box timeline={{ [-100]: { opacity: 0 }, [-10]: both('a'), 100: { opacity: 1 } }} />
      </Page>,
    );
    vi.stubGlobal('scrollY', -25);
    onTestFinished(() => void vi.unstubAllGlobals());
    window.dispatchEvent(new Event('scroll'));
    expect(opacity()).toBeCloseTo(0.5);
    expect(log).toEqual(['a onDown']);
  });

  test('an unreachable key is reached with clamp, and warned of without', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const quiet = watched({ setup: { debug: false } }, create);
    await mount(
      <Page at={4800}>
        <Box id="clamped" style={{}} spark={{ clamp: true }} />
        <quiet.SparkScroll timeline={FADE} />
        <Box />
      </Page>,
    );
    await scrollTo(4200);
    expect(opacity('clamped')).toBe(1);
    expect(opacity()).toBeCloseTo(0.25);
    expect(warn.mock.calls).toEqual(
      DEVELOPMENT
        ? [[expect.stringMatching(/<div#box> "topTop".*clamp/), document.getElementById('box')]]
        : [],
    );
  });

  test('with clamp, a hero starts at its first key', async () => {
    await mount(
      <Page at={400}>
        <Box spark={{ clamp: true }} />
      </Page>,
    );
    expect(opacity()).toBe(0);
    await scrollTo(200);
    expect(opacity()).toBeCloseTo(0.5);
  });

  test('keys at both ends of the page fire both ways', async () => {
    const { log, both } = logger();
    await mount(
      <Page at={4800}>
        <Box timeline={{ 0: both('top'), bottomBottom: both('end') }} />
      </Page>,
    );
    expect(log).toEqual([]);
    for (const position of [1, 4199, 4200, 4199, 0]) await scrollTo(position);
    expect(log).toEqual(['top onDown', 'end onDown', 'end onUp', 'top onUp']);
  });

  test('one key gives a ratio of 0 or 1', async () => {
    const callback = vi.fn();
    await mount(
      <Page>
        <Box timeline={{ topTop: { opacity: 0.5 } }} callback={callback} />
      </Page>,
    );
    for (const position of [1999, 2000, 2001, 2000]) await scrollTo(position);
    expect(callback.mock.calls).toEqual([[1], [0]]);
    expect(opacity()).toBe(0.5);
  });

  test('a page that cannot scroll gives a ratio of 1 with clamp', async () => {
    const callback = vi.fn();
    await mount(
      <div style={{ paddingTop: 300 }}>
        <Box callback={callback} spark={{ clamp: true }} />
      </div>,
    );
    expect(callback.mock.calls).toEqual([[1]]);
    expect(opacity()).toBe(1);
  });

  test.each([false, true])(
    'a mount half-way down fires passed keys once (StrictMode: %s)',
    async (reactStrictMode) => {
      const { log, both } = logger();
      await mount(<div style={{ position: 'absolute', width: 1, height: 5000 }} />);
      await scrollTo(3000);
      await mount(
        <Page>
          <Box timeline={{ ...FADE, topCenter: both('a'), 3500: both('b') }} />
        </Page>,
        { reactStrictMode },
      );
      expect(opacity()).toBe(1);
      expect(log).toEqual(['a onDown']);
      await scrollTo(0);
      expect(log).toEqual(['a onDown', 'a onUp']);
    },
  );

  test('a jump fires keys in scroll order across elements, after styles are written', async () => {
    const log: unknown[] = [];
    const note = (name: number) => ({ 'onUp,onDown': () => log.push([name, opacity()]) });
    await mount(
      <Page>
        <SparkScroll timeline={{ 100: 0, 3000: note(3) }} />
        <SparkScroll timeline={{ 1000: note(1), 3500: note(4) }} />
        <Box timeline={{ ...FADE, topCenter: note(2) }} />
      </Page>,
    );
    await scrollTo(4000);
    await scrollTo(0);
    expect(log).toEqual([...[1, 2, 3, 4].map((name) => [name, 1]), ...[4, 3, 2, 1].map((name) => [name, 0])]);
  });

  test('the way to a position makes no difference', async () => {
    const timeline = {
      topBottom: { opacity: 0, x: 0, color: 'red' },
      'topCenter-100': { x: [90, 'easeOutBounce'] },
      topTop: { opacity: 1, x: 10, color: 'blue', ease: 'easeInQuad' },
    };
    const { rerender } = await mount(
      <Page>
        <Box timeline={timeline} />
      </Page>,
    );
    const look = (): any[] => [opacity(), matrixOf(byId('box')).e, byId('box').style.color];
    const seen = [];
    for (const way of [[1300, 1400, 1500, 1590], [0], [4000], [1610]]) {
      for (const position of [...way, 1600]) await scrollTo(position);
      seen.push(look());
    }
    rerender(
      <Page>
        <Box key="fresh" timeline={timeline} />
      </Page>,
    );
    await frames();
    // The compositor draws some of these and script the others, and the two agree to a tenth of a px.
    const [fade, x, color] = look();
    expect(seen).toEqual(Array(4).fill([expect.closeTo(fade, 2.3), expect.closeTo(x, 0.7), color]));
  });

  test('the others work after the first of three is removed', async () => {
    const ui = (ids: string[]) => (
      <Page>
        {ids.map((id) => (
          <Box key={id} id={id} />
        ))}
      </Page>
    );
    const { rerender } = await mount(ui(['a', 'b', 'c']));
    rerender(ui(['b', 'c']));
    await scrollTo(1600);
    expect([opacity('b'), opacity('c')]).toEqual([expect.closeTo(0.5), expect.closeTo(0.25)]);
  });

  test.runIf('Activity' in React)('hiding and showing an Activity makes one call per crossing', async () => {
    const { log, both } = logger();
    const ui = (mode: 'hidden' | 'visible') => (
      <Page>
        <React.Activity mode={mode}>
          <Box timeline={{ ...FADE, 1500: both('a') }} />
        </React.Activity>
      </Page>
    );
    const { rerender } = await mount(ui('visible'), { reactStrictMode: true });
    await scrollTo(1600);
    rerender(ui('hidden'));
    await scrollTo(1800);
    rerender(ui('visible'));
    await frames();
    expect(opacity()).toBeCloseTo(0.75);
    await scrollTo(0);
    expect(log).toEqual(['a onDown', 'a onUp']);
  });

  test('a re-render keeps our values, and the newest handler is called', async () => {
    const calls: number[] = [];
    function App() {
      const [count, setCount] = React.useState(0);
      const handler = () => {
        calls.push(count);
        setCount(count + 1);
      };
      return (
        <Page>
          <Box
            className={`c${count}`}
            style={{ ...BOX, opacity: count / 10 }}
            timeline={{ ...FADE, 1500: { onDown: handler, onUp: handler } }}
          />
        </Page>
      );
    }
    await mount(<App />);
    await scrollTo(1600);
    await until(() => byId('box').className === 'c1');
    expect(byId('box').style.opacity).toBe('0.5');
    await scrollTo(1400);
    await until(() => byId('box').className === 'c2');
    expect(byId('box').style.opacity).toBe('0.25');
    expect(calls).toEqual([0, 1]);
  });

  test('a handler may unmount the whole tree', async () => {
    const { SparkScroll, errors } = watched({}, create);
    const late = vi.fn();
    const view = await mount(
      <Page>
        <SparkScroll timeline={{ 2000: { onUp: () => view.unmount() } }} />
        <SparkScroll timeline={{ ...FADE, 1000: { onUp: late } }} />
      </Page>,
    );
    await scrollTo(3000);
    await scrollTo(0);
    expect(view.container.innerHTML).toBe('');
    expect([errors, late.mock.calls]).toEqual([[], []]);
  });

  test('a handler may render and scroll at once, and keys still alternate', async () => {
    const { log, both } = logger();
    function App() {
      const [extra, setExtra] = React.useState(false);
      const onDown = () => {
        flushSync(() => setExtra(true));
        window.scrollTo(0, 500);
        update();
      };
      return (
        <Page>
          <Box timeline={{ 1000: { onDown }, 1500: both('a') }} />
          {extra && <Box id="extra" />}
        </Page>
      );
    }
    await mount(<App />);
    await scrollTo(2000);
    expect(log).toEqual(['a onDown', 'a onUp']);
    expect(opacity('extra')).toBe(0);
  });

  test('mixed value forms', async () => {
    const images = ['url("data:,a1")', 'url("data:,b2")'];
    const timeline = {
      topBottom: { color: '#000', width: 0, backgroundImage: images[0] },
      topTop: { color: 'white', width: '50%', backgroundImage: images[1] },
    };
    await mount(
      <Page>
        <Box timeline={timeline} />
      </Page>,
    );
    await scrollTo(1600);
    expect(getComputedStyle(byId('box')).color).toBe('rgb(128, 128, 128)');
    expect(byId('box').offsetWidth).toBe(byId('page').offsetWidth / 4);
    expect(images).toContain(byId('box').style.backgroundImage);
  });

  test('a property tweens through a key that omits it', async () => {
    await mount(
      <Page>
        <Box timeline={{ topBottom: { scale: 1 }, 1300: { opacity: 0.5 }, topTop: { scale: 3 } }} />
      </Page>,
    );
    await scrollTo(1600);
    expect(matrixOf(byId('box')).a).toBeCloseTo(2);
  });

  test('keys on one pixel both count', async () => {
    const { log, both } = logger();
    const timeline = {
      topBottom: { opacity: 0, x: 0 },
      topTop: { opacity: 1, ...both('a') },
      bottomBottom: { x: 80, ...both('b') },
    };
    await mount(
      <Page>
        <Box style={{ height: 800 }} timeline={timeline} />
      </Page>,
    );
    await scrollTo(1600);
    expect([opacity(), matrixOf(byId('box')).e]).toEqual([expect.closeTo(0.5), expect.closeTo(40, 0)]);
    await scrollTo(2001);
    await scrollTo(0);
    expect(log).toEqual(['a onDown', 'b onDown', 'b onUp', 'a onUp']);
  });

  test('with Lenis, update() is right in the same frame', async () => {
    await mount(
      <Page>
        <Box />
      </Page>,
    );
    await scrollTo(1200);
    const lenis = new Lenis();
    onTestFinished(() => lenis.destroy());
    lenis.on('scroll', update);
    lenis.scrollTo(2000, { duration: 1, easing: (t) => t });
    const positions = new Set();
    for (let step = 1; step < 10; step++) {
      await frames(1);
      lenis.raf(step * 100);
      positions.add(scrollY);
      expect(opacity()).toBeCloseTo((scrollY - 1200) / 800);
    }
    expect(positions.size).toBeGreaterThan(5);
  });

  test('print shows the values of the centred anchor, and fires nothing', async () => {
    const { log, both } = logger();
    const timeline = {
      topBottom: { opacity: 0, x: 90, ...both('a') },
      centerCenter: { opacity: 1, x: 0 },
      bottomTop: { opacity: 0 },
    };
    await mount(
      <Page at={1000}>
        <Box timeline={timeline} />
      </Page>,
    );
    window.dispatchEvent(new Event('beforeprint'));
    expect([opacity(), matrixOf(byId('box')).e]).toEqual([1, 0]);
    window.dispatchEvent(new Event('afterprint'));
    expect([opacity(), matrixOf(byId('box')).e]).toEqual([0, 90]);
    expect(log).toEqual([]);
  });
});

test.each([...ANIMATORS, ['Rekapi', createRekapiSpark], ['anime.js', createAnimeSpark]] as const)(
  'plain server markup hydrates without a warning, with the %s animator',
  async (_, create) => {
    const { SparkScroll } = (create as any)();
    const error = vi.spyOn(console, 'error');
    const ui = (
      <Page at={400}>
        <SparkScroll.h1 id="box" style={{ margin: 0 }} timeline={FADE} />
      </Page>
    );
    const container = document.body.appendChild(document.createElement('div'));
    const body = document.body.cloneNode();
    container.innerHTML = renderToString(ui);
    expect(byId('box').outerHTML).toBe('<h1 id="box" style="margin:0"></h1>');
    const root = hydrateRoot(container, ui, { onRecoverableError: console.error });
    onTestFinished(() => (root.unmount(), container.remove()));
    await until(() => Math.abs(opacity() - 0.5) < 0.005);
    expect(error).not.toHaveBeenCalled();
    expect(document.body.cloneNode().isEqualNode(body)).toBe(true);
  },
);
