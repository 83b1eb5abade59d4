import { render } from '@testing-library/react';
import { createRef } from 'react';
import { createSpark, SparkScroll } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { driveClock, jump } from '../../support/clock.js';
import { byId, frames, matrixOf, scrollTo, until } from '../../support/frames.js';
import { DEVELOPMENT } from '../../support/mode.js';
import { ANIMATORS, BOX, FADE, fakeMedia, mount, opacity, Page } from '../../support/page.js';

const MOVE = { topBottom: { opacity: 0, x: 0 }, topTop: { opacity: 1, x: 800 } };
const x = () => matrixOf(byId('box')).e;

describe.each(ANIMATORS)('options, with the %s animator', (_, create) => {
  const { SparkScroll, invalidate } = create();
  const page = (spark: object, props = {}, at = 2000) => (
    <Page at={at}>
      <SparkScroll id="box" style={BOX} timeline={FADE} spark={spark} {...props} />
    </Page>
  );

  test('axis x in a container', async () => {
    const container = createRef<HTMLDivElement>();
    await mount(
      <div ref={container} style={{ width: 500, overflow: 'auto' }}>
        <SparkScroll
          id="box"
          style={{ width: 100, height: 9, marginLeft: 1000 }}
          spark={{ container, axis: 'x' }}
          timeline={{ startEnd: { opacity: 0 }, endEnd: { opacity: 1 } }}
        />
      </div>,
    );
    container.current!.scrollLeft = 525;
    await frames();
    expect(opacity()).toBeCloseTo(0.25);
  });

  test('range', async () => {
    await mount(
      page(
        { range: ['topCenter', 'topTop+400'] },
        { timeline: { from: { opacity: 0 }, '50%': { opacity: 1 }, to: { opacity: 0 } } },
      ),
    );
    await scrollTo(1700);
    expect(opacity()).toBeCloseTo(0.25);
    await scrollTo(2200);
    expect(opacity()).toBeCloseTo(0.5);
  });

  test('disabled gives styles and classes back, and fires nothing', async () => {
    const onUp = vi.fn();
    const props = { className: 'own', timeline: { ...MOVE, 1000: { downAddClass: 'seen' }, 1500: { onUp } } };
    const { rerender } = await mount(page({}, props));
    await scrollTo(1600);
    rerender(page({ disabled: true }, props));
    await scrollTo(1400);
    expect([byId('box').style.cssText, opacity(), byId('box').className, onUp.mock.calls]).toEqual([
      'height: 200px;',
      1,
      'own',
      [],
    ]);
    rerender(page({}, props));
    expect([opacity(), byId('box').className, onUp.mock.calls.length]).toEqual([
      expect.closeTo(0.25),
      'own seen',
      1,
    ]);
  });

  test('media', async () => {
    const set = fakeMedia(vi.spyOn, { wide: false });
    await mount(page({ media: '(wide)' }));
    await scrollTo(1600);
    expect(opacity()).toBe(1);
    set('wide', true);
    expect(opacity()).toBeCloseTo(0.5);
    set('wide', false);
    expect(opacity()).toBe(1);
  });

  test.each([
    ['user', true, 0],
    ['user', false, 200],
    ['always', false, 0],
    ['never', true, 200],
  ])('reducedMotion %s, asked for: %s', async (reducedMotion, asked, expected) => {
    const set = fakeMedia(vi.spyOn, { reduce: !asked });
    await mount(page({ reducedMotion }, { timeline: MOVE }));
    set('reduce', asked);
    await scrollTo(1400);
    expect([x(), opacity()]).toEqual([expect.closeTo(expected, 0), expect.closeTo(0.25)]);
  });

  test('once never moves back, also when the keys move', async () => {
    const onUp = vi.fn();
    const { rerender } = await mount(page({ once: true }, { timeline: { ...FADE, 'topTop-700': { onUp } } }));
    await scrollTo(1600);
    await scrollTo(0);
    expect(opacity()).toBe(0.5);
    rerender(page({ once: true }, { timeline: { ...FADE, 'topTop-700': { onUp } } }, 3000));
    invalidate();
    expect(opacity()).toBe(0.5);
    await scrollTo(2800);
    expect(opacity()).toBe(0.75);
    expect(onUp).not.toHaveBeenCalled();
  });

  describe('smooth', () => {
    test('lags, lands exactly on time, and sleeps', () => {
      const pass = driveClock();
      render(page({ smooth: 300 }));
      jump(1600);
      expect(opacity()).toBe(0);
      pass(50);
      expect(opacity()).toBeCloseTo(0.254);
      pass(240);
      expect(opacity()).toBeLessThan(0.5);
      pass(10);
      expect([opacity(), vi.getTimerCount()]).toEqual([0.5, 0]);
    });

    test.each([5, 10, 25])('is the same with frames of %d ms', (frameLength) => {
      const pass = driveClock(frameLength);
      render(page({ smooth: 300 }));
      jump(1600);
      pass(50);
      jump(2000);
      pass(50);
      expect(opacity()).toBeCloseTo(0.633);
    });

    test('does not lag at mount or under reduced motion', () => {
      driveClock();
      const { rerender } = render(page({ smooth: 300 }, {}, 400));
      expect(opacity()).toBe(0.5);
      rerender(page({ smooth: 300, reducedMotion: 'always' }, {}, 400));
      jump(200);
      expect(opacity()).toBe(0.75);
    });

    test('with once, it catches up with the furthest position, and actions follow the drawn position', () => {
      const pass = driveClock();
      const onDown = vi.fn();
      render(page({ smooth: 300, once: true }, { timeline: { ...FADE, 1500: { onDown } } }));
      jump(1600);
      jump(0);
      expect(onDown).not.toHaveBeenCalled();
      pass(300);
      expect([opacity(), onDown.mock.calls.length]).toEqual([0.5, 1]);
    });
  });

  describe('duration', () => {
    test('waits for the delay, plays by time, and plays back at once from where it is', () => {
      const pass = driveClock();
      const onDown = vi.fn();
      render(
        page(
          { duration: 400, delay: 100, smooth: 5000 },
          { timeline: { ...FADE, topTop: { opacity: 1, onDown } } },
        ),
      );
      jump(1201);
      pass(100);
      expect(opacity()).toBe(0);
      pass(300);
      expect(opacity()).toBeCloseTo(0.75);
      jump(1200);
      pass(100);
      expect(opacity()).toBeCloseTo(0.5);
      jump(1300);
      pass(210);
      expect([opacity(), onDown.mock.calls.length, vi.getTimerCount()]).toEqual([1, 1, 0]);
    });

    test('with once it stays played; under reduced motion only the fade plays', () => {
      const pass = driveClock();
      render(page({ duration: 400, once: true, reducedMotion: 'always' }, { timeline: MOVE }));
      jump(1300);
      jump(0);
      pass(100);
      expect([opacity(), x()]).toEqual([expect.closeTo(0.25), 800]);
      pass(1000);
      expect(opacity()).toBe(1);
    });

    test.each([
      [1600, 0],
      [3500, 1],
    ])('mounted at %d it starts at %d, and goes on through a resize', (position, first) => {
      const pass = driveClock();
      render(<div style={{ position: 'absolute', width: 1, height: 5000 }} />);
      jump(position);
      render(page({ duration: 400 }));
      expect(opacity()).toBe(first);
      pass(100);
      byId('above').style.height = '2100px';
      invalidate();
      pass(100);
      expect(opacity()).toBeCloseTo(first || 0.5);
    });
  });
});

test('defaults apply unless the element says otherwise', async () => {
  const { SparkScroll } = createSpark({ defaults: { once: true } });
  await mount(
    <Page>
      <SparkScroll id="a" timeline={FADE} spark={{ once: undefined }} />
      <SparkScroll id="b" timeline={FADE} spark={{ once: false }} />
    </Page>,
  );
  await scrollTo(1600);
  await scrollTo(0);
  expect([opacity('a'), opacity('b')]).toEqual([0.5, 0]);
});

test('onUpdate tells the ratio, position, direction and velocity', () => {
  const pass = driveClock();
  const onUpdate = vi.fn();
  render(
    <Page>
      <SparkScroll timeline={FADE} spark={{ onUpdate }} />
    </Page>,
  );
  for (const position of [1000, 1100, 1400, 1300]) {
    pass(20);
    jump(position);
  }
  expect(onUpdate.mock.calls).toEqual([
    [{ ratio: 0.25, position: 1400, direction: 1, velocity: 15_000 }],
    [{ ratio: 0.125, position: 1300, direction: -1, velocity: -5000 }],
  ]);
});

test.runIf(DEVELOPMENT)(
  'markers show each key where it will be reached, and leave with their element',
  async () => {
    const { unmount } = await mount(
      <Page>
        <SparkScroll style={BOX} timeline={{ topCenter: 0, bottomTop: 0 }} spark={{ markers: true }} />
      </Page>,
    );
    await scrollTo(1500);
    const labels = [...document.querySelectorAll('[data-spark-markers] > :not(:empty)')];
    expect(labels.map((label) => [label.textContent, label.getBoundingClientRect().top])).toEqual([
      ['div topCenter: 1600', 500],
      ['div bottomTop: 2200', 700],
    ]);
    unmount();
    expect(document.querySelector('[data-spark-markers]')).toBeNull();
  },
);

test.runIf(DEVELOPMENT)('the markers of a container go along when the page scrolls', async () => {
  const container = createRef<HTMLDivElement>();
  await mount(
    <div style={{ height: 3000, paddingTop: 300 }}>
      <div ref={container} style={{ height: 300, overflow: 'auto' }}>
        <SparkScroll style={{ height: 900 }} timeline={{ 100: 0 }} spark={{ container, markers: true }} />
      </div>
    </div>,
  );
  const top = () =>
    document.querySelector('[data-spark-markers] > :not(:empty)')!.getBoundingClientRect().top;
  expect(top()).toBe(400);
  await scrollTo(250);
  expect(top()).toBe(150);
});

describe('snap', () => {
  function snapping(spark = {}) {
    const pass = driveClock();
    render(
      <Page>
        <SparkScroll id="box" timeline={{ ...FADE, topCenter: 0 }} spark={{ snap: true, ...spark }} />
        <a id="link" />
      </Page>,
    );
    /** Lets time pass, with the scroll events that a browser would send. */
    return (ms: number) => {
      for (; ms > 0; ms -= 10) {
        const before = scrollY;
        pass(10);
        if (scrollY !== before) window.dispatchEvent(new Event('scroll'));
      }
    };
  }
  const send = (type: string, id = 'page') => byId(id).dispatchEvent(new Event(type, { bubbles: true }));

  test.each([
    [1300, 1200],
    [1500, 1600],
    [1900, 2000],
    [1100, 1100],
    [2100, 2100],
  ])('from %d ends at %d, and sleeps', (from, to) => {
    const pass = snapping();
    jump(from);
    pass(2000);
    expect([scrollY, vi.getTimerCount()]).toEqual([to, 0]);
  });

  test.each(['wheel', 'keydown', 'touchstart', 'pointerdown'])('is cancelled by %s', (type) => {
    const pass = snapping();
    jump(1450);
    pass(200);
    send(type);
    const stopped = scrollY;
    pass(2000);
    expect([scrollY, stopped > 1450, stopped < 1590]).toEqual([stopped, true, true]);
  });

  test.each([
    ['keydown', 'page'],
    ['click', 'link'],
    ['hashchange', 'page'],
  ])('leaves a scroll by %s where it ends', (type, id) => {
    const pass = snapping();
    send(type, id);
    jump(1640);
    pass(2000);
    expect(scrollY).toBe(1640);
    jump(1660);
    pass(2000);
    expect(scrollY).toBe(1600);
  });

  test('waits until the finger is lifted', () => {
    const pass = snapping();
    send('touchstart');
    jump(1500);
    pass(2000);
    expect(scrollY).toBe(1500);
    send('touchend');
    pass(2000);
    expect(scrollY).toBe(1600);
  });

  test.each([
    [{ reducedMotion: 'always' }, 1500, 0.375],
    [{ smooth: 200 }, 1600, 0.5],
  ])('with %o', (spark, position, value) => {
    const pass = snapping(spark);
    jump(1500);
    pass(2000);
    expect([scrollY, opacity()]).toEqual([position, value]);
  });

  test('works in real time too', async () => {
    await mount(
      <Page>
        <SparkScroll timeline={FADE} spark={{ snap: true }} />
      </Page>,
    );
    await scrollTo(1900);
    await until(() => scrollY === 2000);
    expect(scrollY).toBe(2000);
  });
});
