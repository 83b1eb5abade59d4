import { render } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { SparkText } from 'spark-scroll-react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { driveClock, jump } from '../../support/clock.js';
import { byId, frames, matrixOf, opacityOf, scrollTo } from '../../support/frames.js';
import { FADE, mount, Page, watched } from '../../support/page.js';
import { DRAWERS, soon } from '../../support/scroll.js';

const pieces = () => [...document.querySelectorAll('[data-spark-piece]')];
const shown = () => pieces().map((piece) => Math.round(opacityOf(piece) * 20) / 20);
const IN_TURN = { ...FADE, stagger: '100%' };

/** Each word of three letters, with its space, is 4ch wide. */
const text = (children: any, { Text = SparkText, width = '40ch', ...props }: any = {}) => (
  <Page>
    <Text.p id="text" style={{ margin: 0, font: '20px/30px monospace', width }} timeline={IN_TURN} {...props}>
      {children}
    </Text.p>
  </Page>
);

describe.each(DRAWERS)('drawn by %s', (_, { SparkText: Text }) => {
  test('the words take turns between the keys of the whole text', async () => {
    await mount(
      text(
        <>
          one <em>two six</em> ten
        </>,
        { Text, timeline: { ...IN_TURN, topBottom: { opacity: 0, y: 20 }, topTop: 'own' } },
      ),
    );
    await scrollTo(1500);
    expect([shown(), matrixOf(pieces()[1]!).f]).toEqual([[1, 0.5, 0, 0], expect.closeTo(10, 0)]);
  });
});

test('new children are split again, in the same commit', async () => {
  const { rerender } = await mount(text('one two'), { reactStrictMode: true });
  await scrollTo(1500);
  expect(shown()).toEqual([0.75, 0]);
  rerender(text('ab cd', { by: 'letter' }));
  expect(shown()).toEqual([1, 0.5, 0, 0]);
});

test('a line is the words that move together, and is found again when the text wraps anew', async () => {
  await mount(
    text(
      <>
        one <strong>two</strong> six ten
      </>,
      { by: 'line', width: '8ch' },
    ),
  );
  await scrollTo(1400);
  expect(shown()).toEqual([0.5, 0.5, 0, 0]);
  byId('text').style.width = '12ch';
  await soon(() => expect(shown()).toEqual([0.5, 0.5, 0.5, 0]));
  byId('text').style.width = '4ch';
  await soon(() => expect(shown()).toEqual([1, 0, 0, 0]));
});

test('lines play one after another, by time', () => {
  const pass = driveClock();
  render(
    text('one two six', {
      by: 'line',
      mask: true,
      width: '8ch',
      timeline: { from: { opacity: 0 }, to: 'own', stagger: 400 },
      spark: { duration: 1000 },
    }),
  );
  jump(1300);
  pass(600);
  expect(shown()).toEqual([0.6, 0.6, 0.2]);
});

test('its server HTML hydrates with no complaint', async () => {
  const errors = vi.spyOn(console, 'error');
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(text('one 日本語の文章'));
  const root = hydrateRoot(container, text('one 日本語の文章'));
  onTestFinished(() => (root.unmount(), container.remove()));
  await soon(() => expect(new Set(shown())).toEqual(new Set([0])));
  await scrollTo(2100);
  expect([new Set(shown()), errors.mock.calls]).toEqual([new Set([1]), []]);
});

test.each([
  [{ by: 'char' }, '"by": is "char"'],
  [{ timeline: { ...FADE, stagger: 'slow' } }, '"stagger": cannot be "slow"'],
  [{ timeline: { ...FADE, '& a': FADE } }, '"& a": a selector cannot be'],
])('%j is reported, and the words still fade', async (props, message) => {
  const { SparkText: Text, errors } = watched();
  await mount(text('<b>one</b>', { Text, ...props }));
  expect([errors, shown().at(-1), byId('text').innerText]).toEqual([
    [expect.stringContaining(message)],
    0,
    '<b>one</b>',
  ]);
});

test('past the limit the text is shown whole, with a report', async () => {
  const { SparkText: Text, errors } = watched();
  await mount(text('a '.repeat(20_001), { Text }));
  await frames();
  expect([errors, pieces(), opacityOf(byId('text'))]).toEqual([
    [expect.stringContaining('the limit is 20000')],
    [],
    1,
  ]);
});
