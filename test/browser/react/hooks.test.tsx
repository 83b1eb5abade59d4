import { render } from '@testing-library/react';
import { createRef, useEffect, useRef } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { SparkPin, SparkScroll, useScrollProgress, useScrollValue } from 'spark-scroll-react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { driveClock, jump } from '../../support/clock.js';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { BOX, FADE, fakeMedia, mount, opacity, Page } from '../../support/page.js';
import { listenTo, soon } from '../../support/scroll.js';

/** A component that calls the hook, with `#box` as its target if `aimed`, and what it has been given. */
function probe(aimed = false) {
  const given: any[] = [];
  function Probe(options: any) {
    const target = useRef<HTMLDivElement>(null);
    given.push(useScrollProgress(aimed ? { target, ...options } : options));
    return <div id="box" ref={target} style={BOX} />;
  }
  return { Probe, given, progress: () => given.at(-1), ratio: () => given.at(-1).get().ratio };
}
const inPage = (child: any, at?: number) => <Page at={at}>{child}</Page>;

describe('useScrollProgress', () => {
  test.each([false, true])(
    'covers the whole scroller, and renders nothing (StrictMode: %s)',
    async (strict) => {
      const { Probe, given, progress } = probe();
      await mount(inPage(<Probe />), { reactStrictMode: strict });
      const renders = given.length;
      expect(progress().get()).toMatchObject({ ratio: 0, position: 0, velocity: 0 });
      await scrollTo(4200);
      expect(progress().get()).toMatchObject({ ratio: 1, direction: 1 });
      await scrollTo(1050);
      expect(progress().get()).toMatchObject({ ratio: expect.closeTo(0.25), position: 1050, direction: -1 });
      expect(given).toHaveLength(renders);
    },
  );

  test('is one object through renders and changes of options, and keeps its listeners', async () => {
    const { Probe, given, progress } = probe();
    const { rerender } = await mount(inPage(<Probe range={[0, 1000]} />));
    const ratios: number[] = [];
    progress().subscribe(({ ratio }: any) => ratios.push(ratio));
    await scrollTo(500);
    rerender(inPage(<Probe range={[0, 2000]} />));
    await frames();
    expect([new Set(given).size, [...new Set(ratios)]]).toEqual([1, [0, 0.5, 0.25]]);
  });

  test('calls a listener at once and on each change, until its undo', async () => {
    const { Probe, progress } = probe();
    await mount(inPage(<Probe />));
    const [listener, other] = [vi.fn(), vi.fn()];
    const undo = progress().subscribe(listener);
    progress().subscribe(other);
    expect(listener.mock.calls).toEqual([[{ ratio: 0, position: 0, direction: 1, velocity: 0 }]]);
    await scrollTo(2100);
    expect(listener.mock.lastCall![0].ratio).toBeCloseTo(0.5);
    undo();
    undo();
    listener.mockClear();
    await scrollTo(4200);
    expect([listener.mock.calls, other.mock.lastCall![0].ratio]).toEqual([[], 1]);
  });

  test.each([false, true])(
    'gives an effect the ratio of a page reloaded half-way (StrictMode: %s)',
    async (strict) => {
      const ratios: number[] = [];
      function Scene() {
        const progress = useScrollProgress();
        useEffect(() => progress.subscribe(({ ratio }) => void ratios.push(ratio)), [progress]);
        return null;
      }
      await mount(<Page />);
      await scrollTo(2100);
      await mount(<Scene />, { reactStrictMode: strict });
      expect([...new Set(ratios)]).toEqual([expect.closeTo(0.5)]);
    },
  );

  test('a listener that throws is reported, and stops no other', async () => {
    const errors = listenTo('error');
    const { Probe, progress } = probe();
    await mount(inPage(<Probe />));
    const other = vi.fn();
    progress().subscribe(({ ratio }: any) => {
      if (ratio) throw new Error('broken listener');
    });
    progress().subscribe(other);
    await scrollTo(4200);
    expect([other.mock.lastCall![0].ratio, errors(/broken listener/).length]).toEqual([1, 1]);
  });

  test('follows a target as it crosses the viewport, and as it moves', async () => {
    const { Probe, ratio } = probe(true);
    await mount(inPage(<Probe />), { reactStrictMode: true });
    const seen = [];
    for (const position of [500, 4000, 1700]) seen.push((await scrollTo(position), ratio()));
    expect(seen).toEqual([0, 1, expect.closeTo(0.5)]);
    byId('above').style.height = '2250px';
    await frames();
    expect(ratio()).toBeCloseTo(0.25);
  });

  test('takes an element, and a ref that is filled later', async () => {
    const [byElement, byRef] = [probe(), probe()];
    const late = createRef<HTMLDivElement>();
    const ui = (element?: Element) => (
      <Page>
        {element && <div ref={late} style={BOX} />}
        <byElement.Probe target={element} />
        <byRef.Probe target={late} />
      </Page>
    );
    const { rerender } = await mount(ui());
    await scrollTo(1700);
    rerender(ui(byId('above')));
    await soon(() => expect([byElement.ratio(), byRef.ratio()]).toEqual([expect.closeTo(2500 / 2800), 0.5]));
  });

  test('leaves a timeline on its target working', async () => {
    const target = createRef<HTMLDivElement>();
    const { Probe, ratio } = probe();
    const ui = (isProbed: boolean) => (
      <Page>
        <SparkScroll id="faded" ref={target} style={BOX} timeline={FADE} />
        {isProbed && <Probe target={target} />}
      </Page>
    );
    const { rerender } = await mount(ui(true));
    await scrollTo(1600);
    expect([opacity('faded'), ratio()]).toEqual([expect.closeTo(0.5), expect.closeTo(0.4)]);
    rerender(ui(false));
    await scrollTo(1800);
    expect(opacity('faded')).toBeCloseTo(0.75);
  });

  test('covers the pinned range inside a SparkPin', async () => {
    const { Probe, progress, ratio } = probe();
    await mount(
      inPage(
        <SparkPin length={1000} top={100}>
          <Probe />
        </SparkPin>,
      ),
    );
    await scrollTo(2150);
    expect(ratio()).toBeCloseTo(0.25);
    progress().scrollTo(0.75, { behavior: 'instant' });
    await soon(() => expect([scrollY, ratio()]).toEqual([2650, expect.closeTo(0.75)]));
  });

  test.each([
    [{ range: ['topCenter', 'topTop'] }, 2000, [1700], 0.25],
    [{ once: true }, 2000, [1700, 0], 0.5],
    [{ clamp: true }, 400, [300], 0.5],
    [{ clamp: true }, 4700, [4200], 1],
  ])('takes %j, for a target at %d', async (options, at, positions, expected) => {
    const { Probe, ratio } = probe(true);
    await mount(inPage(<Probe {...options} />, at));
    for (const position of positions) await scrollTo(position);
    expect(ratio()).toBeCloseTo(expected);
  });

  test.each([
    ['y', 'ltr', 'scrollTop', 1],
    ['x', 'ltr', 'scrollLeft', 1],
    ['x', 'rtl', 'scrollLeft', -1],
  ] as const)('covers and scrolls a container on %s, %s', async (axis, direction, offset, sign) => {
    const container = createRef<HTMLDivElement>();
    const { Probe, progress, ratio } = probe();
    await mount(
      <Page at={0}>
        <Probe container={container} axis={axis} />
        <div
          ref={container}
          style={{ width: 400, height: 400, overflow: 'auto', scrollbarWidth: 'none', direction }}
        >
          <div style={{ width: 1400, height: 1400 }} />
        </div>
      </Page>,
    );
    container.current![offset] = 250 * sign;
    await frames();
    expect(ratio()).toBeCloseTo(0.25);
    progress().scrollTo(0.8, { behavior: 'instant' });
    expect([container.current![offset], scrollY]).toEqual([800 * sign, 0]);
  });

  test('scrollTo goes to a ratio of the target, at once or smoothly', async () => {
    const { Probe, progress, ratio } = probe(true);
    await mount(inPage(<Probe />));
    progress().scrollTo(0.5);
    expect(scrollY).toBe(1700);
    progress().scrollTo(1, { behavior: 'smooth' });
    await soon(() => expect([scrollY, ratio()]).toEqual([2200, 1]), 120);
  });

  test('scrollTo does not glide under reduced motion', async () => {
    fakeMedia(vi.spyOn, { reduce: true });
    const { Probe, progress } = probe();
    await mount(inPage(<Probe />));
    progress().scrollTo(0.5, { behavior: 'smooth' });
    expect(scrollY).toBe(2100);
  });

  test.each([300, { stiffness: 200 }])('with smooth: %j it lags, lands exactly, and sleeps', (smooth) => {
    const pass = driveClock();
    const { Probe, progress, ratio } = probe();
    render(inPage(<Probe smooth={smooth} />));
    jump(2100);
    pass(30);
    expect([ratio() > 0, ratio() < 0.4]).toEqual([true, true]);
    pass(5000);
    expect([progress().get(), vi.getTimerCount()]).toEqual([
      { ratio: 0.5, position: 2100, direction: expect.any(Number), velocity: 0 },
      0,
    ]);
  });

  test('stops with its component', () => {
    const pass = driveClock();
    const { Probe, progress } = probe();
    const { rerender } = render(inPage(<Probe smooth={300} />));
    const listener = vi.fn();
    progress().subscribe(listener);
    jump(1000);
    rerender(inPage(null));
    listener.mockClear();
    jump(2000);
    pass(1000);
    expect([listener.mock.calls, vi.getTimerCount()]).toEqual([[], 0]);
  });

  test.each([
    ['axis', 'z'],
    ['range', 'topTop'],
    ['smooth', -1],
    ['smooth', { stiffness: 'hard' }],
    ['container', '#panel'],
    ['target', '#box'],
    ['smoth', 300],
  ])('a bad %s (%j) is reported by name, once, and the page goes on', async (name, value) => {
    const errors = listenTo('error');
    const { Probe, ratio } = probe();
    await mount(inPage(<Probe {...{ [name]: value }} />), { reactStrictMode: true });
    await scrollTo(2100);
    expect(errors(new RegExp(name))).toHaveLength(1);
    await soon(() => expect(ratio()).toBeCloseTo(0.5, 1), 90);
  });

  test('a ratio that is no number is reported, and nothing scrolls', async () => {
    const errors = listenTo('error');
    const { Probe, progress } = probe();
    await mount(inPage(<Probe />));
    await scrollTo(500);
    progress().scrollTo(NaN);
    expect([scrollY, errors(/scrollTo/).length]).toEqual([500, 1]);
  });
});

describe('useScrollValue', () => {
  function Step({ steps = 4, onRender = () => {} }: any) {
    onRender();
    return <output id="step">{useScrollValue(({ ratio }) => Math.floor(ratio * steps))}</output>;
  }
  const shows = (text: string) => soon(() => expect(byId('step').textContent).toBe(text));

  test('renders only when the selected value changes', async () => {
    const onRender = vi.fn();
    await mount(inPage(<Step onRender={onRender} />));
    for (const position of [100, 500, 1000]) await scrollTo(position);
    expect(onRender).toHaveBeenCalledTimes(1);
    for (const position of [1100, 1500, 2000]) await scrollTo(position);
    await shows('1');
    expect(onRender).toHaveBeenCalledTimes(2);
  });

  test('uses the newest selector, in StrictMode and in a pin', async () => {
    const ui = (steps: number) =>
      inPage(
        <SparkPin length={1000}>
          <Step steps={steps} />
        </SparkPin>,
      );
    const { rerender } = await mount(ui(4), { reactStrictMode: true });
    await scrollTo(2650);
    await shows('2');
    rerender(ui(10));
    expect(byId('step').textContent).toBe('6');
  });

  test('may select a new object each time, and takes options', async () => {
    const error = vi.spyOn(console, 'error');
    function Way() {
      const { ratio, direction } = useScrollValue((state) => ({ ...state }), { range: [0, 1000] });
      return <output id="step">{`${ratio} ${direction}`}</output>;
    }
    await mount(inPage(<Way />));
    await scrollTo(800);
    await shows('0.8 1');
    await scrollTo(500);
    await shows('0.5 -1');
    expect(error).not.toHaveBeenCalled();
  });

  test('renders position 0 on the server, and hydrates on a scrolled page with no complaint', async () => {
    const host = document.body.appendChild(document.createElement('div'));
    host.innerHTML = renderToString(inPage(<Step />));
    await scrollTo(2200);
    expect(byId('step').textContent).toBe('0');
    const complain = vi.spyOn(console, 'error');
    const root = hydrateRoot(host, inPage(<Step />), { onRecoverableError: console.error });
    onTestFinished(() => (root.unmount(), host.remove()));
    await shows('2');
    expect(complain).not.toHaveBeenCalled();
  });
});
