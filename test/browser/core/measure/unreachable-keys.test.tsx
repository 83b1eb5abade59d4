import { act, render } from '@testing-library/react';
import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { byId, frames, matrixOf, opacityOf, scrollTo, until } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { BUILT_IN, DRAWERS, listenTo, soon } from '../../../support/scroll.js';

const IN = { from: { opacity: 0, y: 20 }, to: 'own' } as const;
const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: 'own' } as const;

const rows = (count: number, props: (index: number) => object = () => ({})) =>
  Array.from({ length: count }, (_, index) => (
    <li key={index} id={`row${index}`} style={{ height: 40 }} {...props(index)}>
      Row {index}
    </li>
  ));

describe('a key on an #id that is hidden', () => {
  const page = (Spark: any, timeline: object) => (
    <Page>
      <div id="side" hidden />
      <Spark.div id="box" style={BOX} timeline={timeline} />
    </Page>
  );

  test.each(DRAWERS)(
    'leaves the element readable until it shows, drawn by %s',
    async (_, { SparkScroll }) => {
      await mount(page(SparkScroll, { topBottom: { opacity: 0, y: 40 }, '#side topCenter': 'own' }));
      await scrollTo(1400);
      expect([opacity(), matrixOf(byId('box')).f]).toEqual([1, 0]);
      byId('side').hidden = false;
      await soon(() => expect(opacity()).toBeCloseTo(0.5, 2));
      byId('side').hidden = true;
      await soon(() => expect([opacity(), matrixOf(byId('box')).f]).toEqual([1, 0]));
    },
  );

  test.each([
    ['visibility', { visibility: 'hidden' }, 'visible'],
    ['transform', { scale: 0 }, 'none'],
    ['transform', { x: '-100vw' }, 'none'],
    ['filter', { filter: 'blur(12px)' }, 'none'],
    ['clip-path', { clipPath: 'inset(0 100% 0 0)' }, 'none'],
    ['height', { height: 0 }, '200px'],
    ['opacity', { opacity: 0.8 }, '0.8'],
  ])('releases %s at %o only if that hides', async (css, keyframe, expected) => {
    await mount(page(SparkScroll, { topBottom: keyframe, '#side topCenter': 'own' }));
    await scrollTo(1400);
    expect(getComputedStyle(byId('box')).getPropertyValue(css)).toBe(expected);
  });
});

describe('keys in reverse order', () => {
  const tall = (spark: object) => (
    <Page>
      <SparkScroll.div id="box" style={{ height: 1000 }} timeline={IN} spark={spark} />
    </Page>
  );

  test('a trigger pair plays between its keys', async () => {
    await mount(tall({ duration: 50, trigger: ['bottomBottom', 'topTop'] }));
    await scrollTo(2100);
    await until(() => opacity() === 1, 120);
    await scrollTo(2250);
    await until(() => opacity() === 0, 120);
  });

  test('a range plays backwards, with a warning', async () => {
    const warnings = listenTo('warn');
    await mount(tall({ range: ['bottomBottom', 'topTop'] }));
    await scrollTo(2050);
    expect(opacity()).toBeCloseTo(0.75, 2);
    expect(warnings(/spark.range.*backwards/)).toHaveLength(DEVELOPMENT ? 1 : 0);
  });
});

describe('a stagger in milliseconds', () => {
  /** At 1700 the first 12 rows are in view, and the list has just set off. */
  async function start(children: unknown, stagger: unknown = 100) {
    const pass = driveClock();
    await act(async () =>
      render(
        <Page style={{ height: 10_000 }}>
          <SparkScroll.ul
            style={{ margin: 0 }}
            timeline={{ '& li': { ...IN, stagger } } as any}
            spark={{ duration: 200, trigger: 'topCenter' }}
          >
            {children as any}
          </SparkScroll.ul>
        </Page>,
      ),
    );
    pass(200);
    jump(1700);
    return pass;
  }
  const shown = (...indices: number[]) => indices.map((index) => +opacity(`row${index}`).toFixed(1));

  test('gives hidden matches no turn', async () => {
    const pass = await start(rows(103, (index) => ({ hidden: index < 100 })));
    pass(200);
    expect(shown(100, 101, 102)).toEqual([1, 0.5, 0]);
  });

  test('starts with those in view, when the first in turn are not', async () => {
    const pass = await start(rows(150), { each: 100, from: 'end' });
    pass(200);
    expect(shown(12, 11, 10)).toEqual([1, 0.5, 0]);
  });

  test('keeps the turns of those below the view, until the user scrolls to them', async () => {
    const pass = await start(rows(150));
    pass(500);
    expect(shown(3, 4, 20, 100)).toEqual([1, 0.5, 0, 0]);
    jump(6000);
    pass(300);
    expect(shown(100, 101, 102)).toEqual([1, 0.5, 0]);
  });

  test.each(BUILT_IN)(
    'has what is scrolled to enter on the real clock, drawn by %s',
    async (_, { SparkScroll }) => {
      await mount(
        <Page at={0} style={{ height: 10_000 }}>
          <SparkScroll.ul
            timeline={{ '& li': { ...IN, stagger: 1000 } }}
            spark={{ duration: 50, trigger: 'topBottom' }}
          >
            {rows(150)}
          </SparkScroll.ul>
        </Page>,
      );
      await scrollTo(4020);
      await until(() => opacity('row100') === 1, 120);
      expect(opacity('row115')).toBe(0);
    },
  );
});

describe('matches that arrive after a once host has played', () => {
  test.each([
    ['timed', IN, { duration: 50, trigger: 'topCenter', once: true }],
    ['scrubbed', RISE, { once: true }],
  ])('enter before the trigger too, and the others stay: %s', async (_, timeline, spark: any) => {
    const list = (count: number) => (
      <Page>
        <SparkScroll.ul timeline={{ '& li': timeline }} spark={spark}>
          {rows(count)}
        </SparkScroll.ul>
      </Page>
    );
    const { rerender } = await mount(list(1));
    await frames(3);
    await scrollTo(1700);
    await until(() => opacity('row0') === 1, 120);
    await scrollTo(1300);
    rerender(list(3));
    await until(() => {
      expect(opacity('row0')).toBe(1);
      return opacity('row2') === 1;
    }, 120);
  });

  test('wait with a host that has not', async () => {
    const list = (count: number) => (
      <Page>
        <SparkScroll.ul timeline={{ '& li': IN }} spark={{ duration: 20, trigger: 'topCenter', once: true }}>
          {rows(count)}
        </SparkScroll.ul>
      </Page>
    );
    const { rerender } = await mount(list(1));
    await scrollTo(1300);
    rerender(list(2));
    await frames(8);
    expect(opacity('row1')).toBe(0);
  });
});

describe('a copy made by cloneNode', () => {
  test.each(DRAWERS)('of a match is revealed, drawn by %s', async (_, { SparkScroll }) => {
    await mount(
      <Page>
        <SparkScroll.ul id="list" style={{ margin: 0 }} timeline={{ '& li': RISE }}>
          {rows(2, (index) => ({ style: { opacity: index ? 0.8 : undefined } }))}
        </SparkScroll.ul>
      </Page>,
    );
    const [first, second] = ['row0', 'row1'].map((id) => byId(id).cloneNode(true) as Element);
    first.textContent = 'Filled anew';
    byId('list').append(first, second);
    await scrollTo(1400);
    expect([first, second].map(opacityOf)).toEqual([expect.closeTo(0.5, 2), expect.closeTo(0.4, 2)]);
    await scrollTo(1700);
    expect([first, second].map((copy) => [opacityOf(copy), matrixOf(copy).f])).toEqual([
      [1, 0],
      [0.8, 0],
    ]);
  });

  test('of a slide, which nothing animates, is shown whole, and what the page hides stays hidden', async () => {
    await mount(
      <Page>
        <section id="slide">
          <SparkScroll.h2 timeline={{ topBottom: { opacity: 0 }, topCenter: 'own' }}>Title</SparkScroll.h2>
        </section>
      </Page>,
    );
    const copy = byId('slide').cloneNode(true) as Element;
    copy.insertAdjacentHTML('beforeend', '<h2 style="opacity: 0">A hint</h2>');
    byId('page').append(copy);
    await frames();
    expect([...copy.children].map(opacityOf)).toEqual([1, 0]);
  });
});

describe('element.animate() by the page', () => {
  test.each([['none'], ['forwards']] as const)(
    'is not taken for the own value, with fill %s',
    async (fill) => {
      let fade: Animation | undefined;
      const fadeIn = (element: Element | null) => {
        fade ??= element?.animate({ opacity: [0, 1] }, { duration: 100_000, fill });
      };
      await mount(
        <Page at={500}>
          <SparkScroll.div id="box" ref={fadeIn} style={BOX} timeline={RISE} />
        </Page>,
      );
      expect([fade!.playState, (fade!.effect as KeyframeEffect).target]).toEqual(['running', byId('box')]);
      fade!.cancel();
      expect(opacity()).toBeCloseTo(0.75, 2);
      await scrollTo(200);
      expect(opacity()).toBe(1);
    },
  );

  const sheet = (style: object, ref?: any) => (
    <div id="sheet" ref={ref} style={{ position: 'fixed', top: 100, width: 400, ...style }}>
      <SparkScroll.div id="box" style={BOX} timeline={IN} spark={{ duration: 50, trigger: 'topCenter' }} />
    </div>
  );
  const slideIn = (element: Element | null) =>
    void element?.animate(
      { translate: ['0 900px', '0 0'] },
      { duration: 400, easing: 'ease-in', fill: 'forwards' },
    );

  test('that slides a sheet in at mount has its reveal played', async () => {
    await mount(<Page>{sheet({}, slideIn)}</Page>);
    await until(() => opacity() === 1, 200);
  });

  test('that slides a sheet in later, with no change to the DOM, has too', async () => {
    await mount(<Page>{sheet({ translate: '0 900px' })}</Page>);
    await frames(20);
    expect(opacity()).toBe(0);
    slideIn(byId('sheet'));
    await until(() => opacity() === 1, 200);
  });

  test('that moves a holder in the flow has its keys measured again', async () => {
    await mount(
      <Page>
        <div ref={slideIn}>
          <SparkScroll.div id="box" style={BOX} timeline={RISE} />
        </div>
      </Page>,
    );
    await scrollTo(1400);
    await until(() => Math.abs(opacity() - 0.5) < 0.01, 200);
  });
});
