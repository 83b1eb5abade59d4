import { render } from '@testing-library/react';
import { SparkPin, SparkProxy, SparkScroll } from 'spark-scroll-react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, matrixOf, opacityOf, scrollTo } from '../../../support/frames.js';
import { FADE, mount, opacity, Page, watched } from '../../../support/page.js';
import { css, DRAWERS, listenTo, RISE, soon } from '../../../support/scroll.js';
import { DEVELOPMENT } from '../../../support/mode.js';

isolateFeature('selectors', {
  alsoUses: ['compositor', 'pin', 'timed', 'stagger', 'hold-still', 'print', 'class-actions', 'warnings'],
});

const items = (ids: string) => [...ids].map((id) => <li key={id} id={id} style={{ height: 100 }} />);
const shown = (ids: string) => [...ids].map(opacity);
const about = (...values: number[]) => values.map((value) => expect.closeTo(value, 1.7));

/** The list starts at 2000, so FADE on it runs from 1200 to 2000. */
const list = (timeline: any, children: any = items('abc'), { List = SparkScroll, ...props }: any = {}) => (
  <Page>
    <List.ul id="host" style={{ margin: 0 }} timeline={timeline} {...props}>
      {children}
    </List.ul>
  </Page>
);

describe.each(DRAWERS)('drawn by %s', (_, { SparkScroll: List }) => {
  test("matches go by the host's keys, beside its own", async () => {
    await mount(list({ topBottom: { x: 0 }, topTop: { x: 80 }, '& li': FADE }, items('abc'), { List }));
    await scrollTo(1600);
    expect([...shown('abc'), opacity('host')]).toEqual(about(0.5, 0.5, 0.5, 1));
    expect(matrixOf(byId('host')).e).toBeCloseTo(40, 0);
  });

  test("an element's own timeline wins, then the later selector, and their transforms add up", async () => {
    const hold = (values: object) => ({ topBottom: values });
    const own = <List.li id="a" timeline={hold({ opacity: 0.2, rotate: 90 })} />;
    const timeline = { '& li': hold({ opacity: 0.4, x: 10, y: 5 }), '& > *': hold({ opacity: 0.6, y: 20 }) };
    const { rerender } = await mount(
      list(
        timeline,
        <>
          {own}
          {items('b')}
        </>,
        { List },
      ),
    );
    const look = (id: string) => [
      opacity(id),
      matrixOf(byId(id)).b,
      matrixOf(byId(id)).e,
      matrixOf(byId(id)).f,
    ];
    expect([look('a'), look('b')]).toEqual([about(0.2, 1, 10, 20), about(0.6, 0, 10, 20)]);
    rerender(
      list(
        { '& li': timeline['& li'] },
        <>
          {own}
          {items('b')}
        </>,
        { List },
      ),
    );
    expect([look('a'), look('b')]).toEqual([about(0.2, 1, 10, 5), about(0.4, 0, 10, 5)]);
    rerender(
      list(
        null,
        <>
          {own}
          {items('b')}
        </>,
        { List },
      ),
    );
    expect([look('a'), byId('b').style.cssText]).toEqual([about(0.2, 1, 0, 0), 'height: 100px;']);
  });
});

describe('matches are live', () => {
  const STAGGERED = { '& li:not(.out)': { ...FADE, stagger: '100%' } };

  test('as React adds, reorders and removes them', async () => {
    const { rerender } = await mount(list(STAGGERED, items('ab')), { reactStrictMode: true });
    await scrollTo(1700);
    expect(shown('ab')).toEqual(about(1, 0.25));
    rerender(list(STAGGERED, items('dcba')));
    expect(shown('dcba')).toEqual(about(1, 1, 0.5, 0));
    rerender(list(STAGGERED, items('a')));
    expect(shown('a')).toEqual(about(0.625));
  });

  test('whoever makes them, before the next paint; and one that leaves gets its styles back', async () => {
    await mount(list(STAGGERED, null));
    await scrollTo(1400);
    byId('host').innerHTML = '<li id="a" style="opacity: 0.9"></li><li id="b"></li>';
    await new Promise(requestAnimationFrame);
    expect(shown('ab')).toEqual(about(0.5, 0));
    const [a, b] = [byId('a'), byId('b')];
    a.className = 'out';
    await frames(1);
    expect([a.style.cssText, opacity('b')]).toEqual(['opacity: 0.9;', expect.closeTo(0.25)]);
    b.remove();
    await frames(1);
    expect(b.outerHTML).toBe('<li id="b"></li>');
  });

  test('and a change elsewhere runs no selector', async () => {
    const { rerender } = await mount(list(STAGGERED));
    const query = vi.spyOn(byId('host'), 'querySelectorAll');
    byId('above').append(document.createElement('li'));
    byId('page').className = 'other';
    rerender(list(STAGGERED));
    await scrollTo(1600);
    expect(query).not.toHaveBeenCalled();
    byId('a').className = 'out';
    await frames();
    expect(query).toHaveBeenCalledTimes(1);
  });
});

test.each([
  // Each takes 800 / (1 + 2 × 0.5) = 400px.
  ['50%', 'abc', 1500, [0.75, 0.25, 0]],
  ['50%', 'abc', 1900, [1, 1, 0.75]],
  [{ each: '50%', from: 'end' }, 'abc', 1500, [0, 0.25, 0.75]],
  [{ each: '50%', from: 'center' }, 'abcde', 1500, [0, 0.25, 0.75, 0.25, 0]],
  [{ each: '100%', from: 'center' }, 'abcd', 1400, [0, 0.5, 0.5, 0]],
])('stagger %j of %s at %i', async (stagger, ids, position, values) => {
  await mount(list({ '& li': { ...FADE, stagger } }, items(ids)));
  await scrollTo(position);
  expect(shown(ids)).toEqual(about(...values));
});

test('the random order is shuffled, has every turn, and is the same in each mount', async () => {
  const ids = 'abcdefgh';
  const ui = (key: number) =>
    list({ '& li': { ...FADE, stagger: { each: '5%', from: 'random' } } }, items(ids), { key });
  const { rerender } = await mount(ui(1));
  await scrollTo(1600);
  const first = shown(ids);
  expect(new Set(first).size).toBe(8);
  expect([first.toSorted(), first.toSorted().reverse()]).not.toContainEqual(first);
  rerender(ui(2));
  expect(shown(ids)).toEqual(about(...first));
});

test("anchor: 'self' measures each match by itself", async () => {
  await mount(list({ '& li': { ...FADE, anchor: 'self' } }));
  await scrollTo(1600);
  expect(shown('abc')).toEqual(about(0.5, 0.375, 0.25));
});

test("matches follow the host's proxy and its pin", async () => {
  const timeline = { '& li': { from: { opacity: 0 }, to: { opacity: 1 } } };
  await mount(
    <Page at={1000}>
      <SparkProxy proxyId="far" style={{ height: 1000 }} />
      <SparkPin length={1000}>
        <SparkScroll timeline={timeline}>{items('a')}</SparkScroll>
      </SparkPin>
      <SparkScroll proxy="far" timeline={{ '& li': FADE }}>
        {items('b')}
      </SparkScroll>
    </Page>,
  );
  await scrollTo(600);
  expect(shown('ab')).toEqual(about(0, 0.5));
  await scrollTo(2250);
  expect(shown('ab')).toEqual(about(0.25, 1));
});

test('actions fire for each match with the newest handler, and the ratio covers every timeline', async () => {
  const log: string[] = [];
  const ratios: number[] = [];
  const ui = (name: string) =>
    list(
      {
        topBottom: 0,
        '& li': {
          topCenter: {
            onDown: (_: any, { element }: any) => log.push(name + element.id),
            downAddClass: 'seen',
          },
          topTop: 0,
          stagger: '50%',
        },
      },
      items('ab'),
      { callback: (ratio: number) => ratios.push(ratio) },
    );
  const { rerender } = await mount(ui('old '));
  rerender(ui('new '));
  await scrollTo(1800);
  expect([log, ratios, byId('b').className]).toEqual([['new a', 'new b'], [0.75], 'seen']);
});

describe('with duration', () => {
  const PLAY = { from: { opacity: 0 }, to: { opacity: 1 } };

  test('all timelines of a host are one sequence', () => {
    const pass = driveClock();
    const timeline = {
      '& #a': { from: { opacity: 0 }, '50%': 'own' },
      '& #b': { '50%': { opacity: 0 }, to: 'own' },
    };
    render(list(timeline, items('ab'), { spark: { duration: 1000 } }));
    jump(1300);
    pass(250);
    expect(shown('ab')).toEqual(about(0.5, 0));
    pass(500);
    expect(shown('ab')).toEqual(about(1, 0.5));
  });

  test('a share fits all matches into it', () => {
    const pass = driveClock();
    render(list({ '& li': { ...PLAY, stagger: '50%' } }, items('abc'), { spark: { duration: 1000 } }));
    jump(1300);
    pass(620);
    expect(shown('abc')).toEqual(about(1, 0.74, 0.24));
  });

  test.each([
    ['in the selector', { stagger: 400 }, {}],
    ['in spark', {}, { stagger: 400 }],
  ])(
    'milliseconds %s go across wrappers, and later matches stagger among themselves',
    (_, inSelector, inSpark) => {
      const pass = driveClock();
      let ratio = 0;
      const ui = (ids: string) =>
        list(
          { '& li': { ...PLAY, ...inSelector } },
          items(ids).map((item) => <div key={item.key}>{item}</div>),
          {
            spark: { duration: 1000, ...inSpark },
            callback: (next: number) => (ratio = next),
          },
        );
      const { rerender } = render(ui('abc'));
      jump(1300);
      pass(900);
      expect([...shown('abc'), ratio]).toEqual(about(0.9, 0.5, 0.1, 0.5));
      pass(1000);
      expect([...shown('abc'), ratio]).toEqual([1, 1, 1, 1]);
      rerender(ui('abcde'));
      pass(600);
      expect(shown('abcde')).toEqual(about(1, 1, 1, 0.6, 0.2));
      pass(1000);
      jump(0);
      pass(500);
      expect([...shown('abcde'), ratio]).toEqual(about(0.5, 0.5, 0.5, 0.5, 0.5, 0.5));
    },
  );

  test('the focus in the host plays every match', async () => {
    await mount(
      list(
        { '& li': PLAY },
        <>
          {items('ab')}
          <input id="field" />
        </>,
        { spark: { duration: 20 } },
      ),
    );
    byId('field').focus({ preventScroll: true });
    await soon(() => expect(shown('ab')).toEqual([1, 1]));
  });
});

test('matches hold still under reduced motion, and are readable in print', async () => {
  await mount(
    list({ '& li': { ...RISE, stagger: '50%' } }, items('ab'), { spark: { reducedMotion: 'always' } }),
  );
  expect([opacity('b'), matrixOf(byId('b')).f]).toEqual([0, 0]);
  onTestFinished(() => void window.dispatchEvent(new Event('afterprint')));
  window.dispatchEvent(new Event('beforeprint'));
  expect(shown('ab')).toEqual([1, 1]);
});

test.runIf('ScrollTimeline' in window)('matches are drawn by the compositor', async () => {
  await mount(list({ '& li': { ...FADE, stagger: '30%' } }));
  await scrollTo(1600);
  expect([...'abc'].map((id) => byId(id).getAnimations().length)).toEqual([1, 1, 1]);
});

test('a list of selectors stays inside the host, and an & in a string is text', async () => {
  css('p { margin: 0 }');
  const { container } = await mount(
    <>
      <p />
      {list(
        { '& [title="a, &b"], p': FADE },
        <>
          <li id="a" title="a, &b" />
          <p id="b" />
          {items('c')}
        </>,
      )}
    </>,
  );
  expect([...shown('abc'), opacityOf(container.firstElementChild!)]).toEqual([0, 0, 1, 1]);
});

test.each([
  [{ '& li[': FADE }, '"& li[": is no valid selector'],
  [{ '& + p': FADE }, '"& + p": a selector can only match inside'],
  [{ '& li, & ~ p': FADE }, 'can only match inside'],
  [{ '&:hover': FADE }, 'can only match inside'],
  [{ '& p': { '& a': FADE } }, '"& p → & a": a selector cannot be inside another'],
  [{ '& p': 3 }, '"& p": use an object'],
  [{ '& p': { topBotom: {} } }, '"& p → topBotom": unknown key'],
  [{ '& li': { topTop: { x: 1 }, stagger: '1s' } }, '"& li → stagger": cannot be "1s"'],
  [{ '& li': { topTop: { x: 1 }, stagger: -1 } }, 'cannot be "-1"'],
  [{ '& li': { topTop: { x: 1 }, stagger: 100 } }, 'needs spark.duration'],
  [{ '& li': { topTop: { x: 1 }, stagger: { each: '1%', from: 'edges' } } }, 'cannot start from "edges"'],
  [{ '& li': { topTop: { x: 1 }, stagger: { amount: 1 } } }, 'has no member "amount"'],
  [{ '& li': { topTop: { x: 1 }, anchor: 'parent' } }, '"& li → anchor": can only be "self"'],
])('%j is reported once, and the rest works', async (bad, message) => {
  const { SparkScroll: List, errors } = watched();
  await mount(list({ ...bad, '& > li': FADE }, items('ab'), { List }));
  await scrollTo(1600);
  expect([errors, shown('ab')]).toEqual([[expect.stringContaining(message)], about(0.5, 0.5)]);
});

test.runIf(DEVELOPMENT)('a selector that never matches is warned of', () => {
  const pass = driveClock();
  const warnings = listenTo('warn');
  render(list({ '& li': FADE, '& .crad': FADE }));
  pass(2000);
  expect(warnings()).toEqual([expect.stringContaining('"& .crad": matches nothing')]);
});
