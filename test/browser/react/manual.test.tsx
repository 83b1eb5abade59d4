// The examples of react-spark-scroll's own manual, which programs were written against.
import { Component } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { byId, scrollTo } from '../../support/frames.js';
import { ANIMATORS, mount, opacity, Page, watched } from '../../support/page.js';

const TITLE = { height: 200, margin: 0, position: 'relative' } as const;
const style = () => getComputedStyle(byId('box'));

describe.each(ANIMATORS)('the 2017 API, with the %s animator', (_, create) => {
  const { SparkScroll, SparkProxy, sparkScrollFactory } = create({ invalidateAutomatically: true });
  const title = (timeline: any, props = {}, Spark: any = SparkScroll) =>
    mount(
      <Page>
        <Spark.h1 id="box" style={TITLE} timeline={timeline} {...props} />
      </Page>,
    );

  test('setup: a tag, and a class assigned as a member', async () => {
    class Bar extends Component<{ label: string }> {
      render() {
        return (
          <p id="bar" style={TITLE}>
            {this.props.label}
          </p>
        );
      }
    }
    SparkScroll['Bar'] = sparkScrollFactory(Bar);
    await mount(
      <Page>
        <SparkScroll.h1
          id="box"
          style={TITLE}
          timeline={{ topBottom: { opacity: 0 }, centerCenter: { opacity: 1 } }}
        />
        <SparkScroll.Bar
          label="passed on"
          timeline={{
            'topTop+100': { width: '0%', backgroundColor: '#000' },
            'topTop+250': { width: ['100%', 'easeOutQuart'], backgroundColor: '#c86400' },
          }}
        />
      </Page>,
    );
    await scrollTo(1450);
    expect(opacity()).toBeCloseTo(0.5);
    await scrollTo(2375);
    expect(byId('bar').textContent).toBe('passed on');
    expect(parseFloat(byId('bar').style.width)).toBeCloseTo(93.75);
    expect(getComputedStyle(byId('bar')).backgroundColor).toBe('rgb(100, 50, 0)');
  });

  test('a pin made of a proxy and state', async () => {
    class Pinned extends Component {
      state = { pinned: false, done: false };
      render() {
        const { pinned, done } = this.state;
        return (
          <SparkProxy.div proxyId="stretch" style={{ height: 2000, position: 'relative' }}>
            <SparkScroll.section
              id="box"
              proxy="stretch"
              style={{ height: 800, bottom: 0, position: done ? 'absolute' : pinned ? 'fixed' : 'static' }}
              timeline={{
                topTop: {
                  onDown: () => this.setState({ pinned: true }),
                  onUp: () => this.setState({ pinned: false }),
                },
                bottomBottom: {
                  onDown: () => this.setState({ done: true }),
                  onUp: () => this.setState({ done: false }),
                },
              }}
            />
          </SparkProxy.div>
        );
      }
    }
    await mount(
      <Page>
        <Pinned />
      </Page>,
    );
    for (const [position, top] of [
      [1900, 100],
      [2600, 0],
      [3300, -100],
      [2600, 0],
      [1900, 100],
    ]) {
      await scrollTo(position!);
      await expect.poll(() => byId('box').getBoundingClientRect().top).toBe(top);
    }
  });

  test.each([
    [120, 121, [500, 0]],
    ['topTop', 'bottomBottom+650', [3000, 0]],
  ])('handlers at %s and %s', async (first, second, stops) => {
    const log: string[] = [];
    await title({
      [first]: { onUp: () => log.push('first') },
      [second]: { 'onUp,onDown': (name: string) => log.push(name) },
    });
    for (const position of stops) await scrollTo(position);
    expect(log).toEqual(['onDown', 'onUp', 'first']);
  });

  test('keys in any order', async () => {
    await title({
      topTop: { color: '#f00', marginLeft: '50px' },
      topBottom: { color: '#000', marginLeft: '0px' },
    });
    await scrollTo(1400);
    expect([style().color, style().marginLeft]).toEqual(['rgb(64, 0, 0)', '12.5px']);
  });

  test("the timeline's ease, with numeric keys and strings", async () => {
    await title({
      ease: 'easeOutQuad',
      120: { opacity: '0' },
      121: { opacity: '0.8', top: '151px', color: '#fff' },
      141: { opacity: '1.0', top: '0px', color: '#444' },
    });
    expect([opacity(), style().top]).toEqual([0, '151px']);
    await scrollTo(131);
    expect([opacity(), parseFloat(style().top)]).toEqual([expect.closeTo(0.95), expect.closeTo(37.75, 1)]);
  });

  test("a keyframe's ease beats the timeline's, and a value's beats both", async () => {
    await title({
      ease: 'easeOutQuad',
      1000: { opacity: 0, top: 0, left: 0, width: 0 },
      1200: {
        opacity: 0.8,
        top: 100,
        left: 100,
        width: [100, 'linear'],
        ease: { left: 'easeInQuad', width: 'easeInQuad' },
      },
      1400: { opacity: 1, top: 0, ease: 'linear' },
    });
    await scrollTo(1100);
    expect([style().top, style().left, style().width]).toEqual(['75px', '25px', '50px']);
    await scrollTo(1300);
    expect([opacity(), style().top]).toEqual([expect.closeTo(0.9), '50px']);
  });

  test.each([
    { topBottom: 0, topTop: null },
    { topTop: { opacity: 0 }, topCenter: { opacity: 0.3 }, topBottom: { opacity: 1, onUp: () => {} } },
  ])('the callback gets the ratio when it changes', async (timeline) => {
    const callback = vi.fn();
    await title(timeline, { callback });
    for (const position of [500, 1400, 2500, 3000, 0]) await scrollTo(position);
    expect(callback.mock.calls).toEqual([[0.25], [1], [0]]);
  });

  test.each(['actions', 'actionProps'])('a custom action under `%s`', async (option) => {
    const log: unknown[] = [];
    const note = (way: string) =>
      function (this: any, o: any) {
        log.push([way, o, this.element.id]);
      };
    const spark = watched({ [option]: { log: { down: note('down'), up: note('up') } } }, create);
    await title(
      { topBottom: { opacity: 0, log: 'foo' }, ' centerCenter + 1': { opacity: 1, log: 0 } },
      {},
      spark.SparkScroll,
    );
    await scrollTo(3000);
    await scrollTo(1300);
    const second = { val: 0, formula: ' centerCenter + 1', props: ['log'] };
    expect(log).toEqual([
      ['down', { val: 'foo', formula: 'topBottom', props: ['log'] }, 'box'],
      ['down', second, 'box'],
      ['up', second, 'box'],
    ]);
  });

  test('a custom formula', async () => {
    const bottomPct = (
      _: Element,
      container: Element,
      rect: DOMRect,
      containerRect: DOMRect,
      offset: number,
    ) => rect.bottom - containerRect.top + (offset * container.clientHeight) / 100;
    const spark = watched({ formulas: { bottomPct } }, create);
    await title({ 'bottomPct-50': { opacity: 0, y: 500 }, bottomPct: { opacity: 1 } }, {}, spark.SparkScroll);
    await scrollTo(1900);
    spark.invalidate();
    expect(opacity()).toBeCloseTo(0.25);
  });
});

describe('a custom animator', () => {
  function recorder() {
    const calls: any[][] = [];
    const note =
      (name: string) =>
      (...args: unknown[]) =>
        void calls.push([name, ...args]);
    const actor = Object.fromEntries(
      ['keyframe', 'moveKeyframe', 'removeAllKeyframes', 'finishedAddingKeyframes'].map((name) => [
        name,
        note(name),
      ]),
    );
    const instance = () => ({
      addActor: (options: unknown) => (note('addActor')(options), actor),
      update: note('update'),
    });
    return { calls, ...watched({ animator: { instance } }) };
  }

  test('gets ascending keyframes as written, with one ease for each property', async () => {
    const { calls, SparkScroll } = recorder();
    const timeline = {
      ease: 'mine',
      topTop: { a: '1', b: ['2px', 'own'], onUp() {} },
      [-5.5]: { a: 0, ease: 'other' },
      7: 0,
    };
    await mount(
      <Page>
        <SparkScroll id="box" timeline={timeline} />
      </Page>,
    );
    await scrollTo(1600);
    expect(calls).toEqual([
      ['addActor', { context: byId('box') }],
      ['keyframe', -5.5, { a: 0 }, { a: 'other' }],
      ['keyframe', 2000, { a: '1', b: '2px' }, { a: 'mine', b: 'own' }],
      ['finishedAddingKeyframes'],
      ['update', 0],
      ['update', 1600],
    ]);
  });

  test.each(
    Object.entries({
      topTop: 2000,
      topCenter: 1600,
      topBottom: 1200,
      centerTop: 2100,
      centerCenter: 1700,
      centerBottom: 1300,
      bottomTop: 2200,
      bottomCenter: 1800,
      bottomBottom: 1400,
      startEnd: 1200,
      endStart: 2200,
      'topTop+100': 2100,
      'topBottom - 25vh': 1000,
      'topTop+10vw': 2100,
      'topTop+50%': 2100,
      'topTop+-5px': 1995,
      from: 1200,
      '40%': 1600,
      to: 2200,
      '-10%': 1100,
      '12.5': 12.5,
      '50vh': 400,
    }),
  )('sees the key %s at %d', async (key, position) => {
    const { calls, SparkScroll } = recorder();
    await mount(
      <Page>
        <SparkScroll style={{ height: 200 }} timeline={{ [key]: { a: 1 } }} />
      </Page>,
    );
    expect(calls[1]![1]).toBe(position);
  });

  test('is not told of an equal timeline again', async () => {
    const { calls, SparkScroll } = recorder();
    const ui = () => (
      <Page>
        <SparkScroll
          spark={{ range: [0, 9], onUpdate() {} }}
          timeline={{ 5: { a: [1, 'x'], attr: { r: [1, 'x'] }, onUp() {} } }}
        />
      </Page>
    );
    const { rerender } = await mount(ui());
    calls.length = 0;
    rerender(ui());
    expect(calls).toEqual([]);
  });
});
