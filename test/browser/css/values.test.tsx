import * as Css from 'spark-scroll-react/css';
import { describe, expect, test } from 'vitest';
import { each, spread } from '../../../src/values/match-values.js';
import { spring } from '../../../src/values/spring.js';
import { parseEase } from '../../../src/keyframes/ease.js';
import { byId, frames, matrixOf, opacityOf, scrollTo, until } from '../../support/frames.js';
import { mount, Page } from '../../support/page.js';
import { byEngine, collectReasons, COMPILES, HOISTS, settled, showHtml } from './support.js';

const reasons = collectReasons();

const items = (count: number) =>
  Array.from({ length: count }, (_, index) => <li key={index} style={{ width: 200, height: 20 }} />);

const list = (props: any, children: any = items(5)) => (
  <Page>
    <Css.SparkScroll.ul id="box" style={{ margin: 0, height: 200 }} {...props}>
      <h2 style={{ margin: 0, height: 20 }} />
      {children}
    </Css.SparkScroll.ul>
  </Page>
);

/** On the standard page, this runs from 1200 to 2000. */
const toOwn = (from: object, more?: object) => ({ topBottom: from, topTop: 'own', ...more });

const matches = (selector = 'li') => [...byId('box').querySelectorAll(selector)];
const xs = (selector?: string) => matches(selector).map((match) => matrixOf(match).e);
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 1));

async function at(position: number) {
  await scrollTo(position);
  await frames(1);
}

describe.runIf(COMPILES)('a sheet draws', () => {
  test.each([
    ['each', each([-40, 0, 100]), [-20, 0, 50, -20, 0]],
    ['each of one', each([40]), [20, 20, 20, 20, 20]],
    ['spread', spread(-80, 80), [-40, -20, 0, 20, 40]],
    ['spread in percent', spread(0, '40%'), [0, 10, 20, 30, 40]],
  ])('%s, with no script and after it', async (_, x, halfWay) => {
    const ui = list({ timeline: { '& li': toOwn({ x }) } });
    const holder = await showHtml(ui);
    await at(1600);
    expect(xs()).toEqual(near(halfWay));
    holder.remove();
    await mount(ui);
    await settled();
    await at(1600);
    expect(xs()).toEqual(near(halfWay));
    expect(byEngine(), reasons.join()).toBe(false);
  });

  test('values that follow the number of matches, beside a stagger', async () => {
    const timeline = { '& li': toOwn({ x: spread(0, 120), opacity: each([0, 0.5]) }, { stagger: '100%' }) };
    const { rerender } = await mount(list({ timeline }, items(2)));
    await settled();
    await at(1800);
    expect(xs()).toEqual(near([0, 60]));
    expect(matches().map(opacityOf)).toEqual(near([1, 0.75]));
    rerender(list({ timeline }, items(4)));
    await settled();
    await at(1500);
    expect(xs()).toEqual(near([0, 20, 80, 120]));
    expect(byEngine(), reasons.join()).toBe(false);
  });

  test('the first value on an element that is no match', async () => {
    await mount(list({ timeline: toOwn({ x: spread(80, 0), y: each([40, 0]) }) }));
    await settled();
    await at(1600);
    expect([matrixOf(byId('box')).e, matrixOf(byId('box')).f]).toEqual(near([40, 20]));
    expect(byEngine(), reasons.join()).toBe(false);
  });

  test('a transform whose parts have keys of their own', async () => {
    const timeline = {
      topBottom: { x: 0, y: each([0, 40]) },
      topCenter: { y: spread(0, 40) },
      topTop: { x: 80, y: 0 },
    };
    await mount(list({ timeline: { '& li': timeline } }));
    await settled();
    await at(1800);
    expect(matches().map((match) => matrixOf(match).f)).toEqual(near([0, 5, 10, 15, 20]));
    expect(xs()).toEqual(near([60, 60, 60, 60, 60]));
    expect(byEngine(), reasons.join()).toBe(false);
  });

  test.each([0, 0.5, 1])('a spring with a bounce of %d', async (bounce) => {
    await mount(list({ timeline: toOwn({ x: 100 }, { ease: spring({ bounce }) }) }));
    await settled();
    for (const position of [1250, 1360, 1500]) {
      await at(position);
      const eased = parseEase(spring({ bounce }))!((position - 1200) / 800);
      expect(matrixOf(byId('box')).e).toBeCloseTo(100 - 100 * eased, 0);
    }
    expect(byEngine(), reasons.join()).toBe(false);
  });
});

test.runIf(HOISTS)('words that come late get the values of their place in the whole text', async () => {
  const text = (words: string) => (
    <Css.SparkText.p
      id="box"
      timeline={{ from: { x: 0, y: 0 }, to: { x: spread(0, 120), y: each([0, 10]) }, stagger: 10 }}
      spark={{ duration: 30, autoplay: true }}
    >
      {words}
    </Css.SparkText.p>
  );
  const PIECES = '[data-spark-piece]';
  const { rerender } = await mount(text('one two three'));
  await until(() => xs(PIECES)[2] === 120);
  expect(xs(PIECES)).toEqual(near([0, 60, 120]));
  rerender(text('one two three four'));
  await until(() => xs(PIECES)[3] === 120);
  expect(xs(PIECES)).toEqual(near([0, 40, 80, 120]));
  expect(matches(PIECES).map((piece) => matrixOf(piece).f)).toEqual(near([0, 10, 0, 10]));
  expect(byEngine(), reasons.join()).toBe(false);
});
