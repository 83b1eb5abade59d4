import { render } from '@testing-library/react';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as Server from '../../../src/entries/css-server.js';
import { piecesOf } from '../../../src/text/pieces.js';
import { byId, frames, scrollTo, until } from '../../support/frames.js';
import { DEVELOPMENT } from '../../support/mode.js';
import { addSheet, mount, Page } from '../../support/page.js';
import { settled } from '../css/support.js';
import { furthestMove, pair } from './support.js';

const RISE = { 100: { opacity: 0, y: 20 }, 300: 'own' };
const styled = (css) => onTestFinished(addSheet(css));
const isVisible = (element) => getComputedStyle(element).visibility === 'visible';

test.each(['word', 'letter'])('by %s, lines do not grow under line-height: 0.7', (by) => {
  const { plain, host } = pair('one two six', {
    by,
    style: { font: '80px/0.7 "Liberation Sans"', width: 340 },
  });
  expect([host.offsetHeight, plain.offsetHeight]).toEqual([112, 112]);
});

test.each(['flex', 'grid'])('in a %s host, the text between two tags is one item', (display) => {
  const children = ['one two ', <b key="b">six</b>, ' ', <i key="i">ten</i>, ' and more'];
  const { plain, host } = pair(children, { style: { display, gap: 30 } });
  expect(furthestMove(plain, host)).toBeLessThan(1);
});

test.each(['balance', 'pretty'])('lines break alike under text-wrap: %s', (textWrap) => {
  const { plain, host } = pair('An office of fjords, typed quickly', {
    style: { textWrap, font: 'bold 30px "DejaVu Serif"', width: 286 },
  });
  expect(furthestMove(plain, host)).toBeLessThan(1);
});

describe.each([{ by: 'word' }, { by: 'line', mask: true }])('split with %o', (options) => {
  const ADDRESS = 'https://example.com/a/very/long/address/that/fits/no/line';

  test.each([{ overflowWrap: 'break-word' }, { overflowWrap: 'anywhere' }, { wordBreak: 'break-all' }])(
    'an address that is longer than a line is broken under %o',
    (style) => {
      const { host } = pair(`See ${ADDRESS} now`, { ...options, style: { ...style, width: 200 } });
      expect(host.scrollWidth).toBe(200);
    },
  );

  test('an address that may not be broken overflows as it would unsplit', () => {
    const { plain, host } = pair(`See ${ADDRESS.replace(/\W/g, '')} now`, {
      ...options,
      style: { width: 200 },
    });
    expect(furthestMove(plain, host)).toBeLessThan(1);
  });
});

describe.each([
  ['the main entry', Main.SparkText as any],
  ['/css', Css.SparkText as any],
  ['/css in a Server Component', Server.SparkText as any],
])('on %s', (_, Text) => {
  const text = (children, props = {}) => (
    <Page at={500}>
      <Text.div id="text" timeline={RISE} {...props}>
        {children}
      </Text.div>
    </Page>
  );

  test('a child that renders a block is as wide as the text', async () => {
    const Block = ({ as: Tag }) => <Tag className="block">two</Tag>;
    styled('.block { display: block }');
    await mount(text(['one', <Block key="a" as="div" />, <Block key="b" as="b" />]));
    const widths = () =>
      [...document.querySelectorAll<HTMLElement>('.block')].map((block) => block.offsetWidth);
    await expect.poll(() => widths()).toEqual([1000, 1000]);
  });

  test('letters give way to their words at rest, and come back to move', async () => {
    await mount(text('office', { by: 'letter' }));
    await settled();
    const [letter] = piecesOf(byId('text'));
    for (const [position, isLettered] of [
      [400, false],
      [200, true],
      [400, false],
      [0, true],
    ] as const) {
      await scrollTo(position);
      await until(() => isVisible(letter) === isLettered);
    }
  });

  test.each([
    '[data-spark-piece] { color: rgb(1, 2, 3) }',
    '@layer page { [data-spark-piece] { color: rgb(1, 2, 3) } }',
  ])('%s shows on letters at rest', async (css) => {
    styled(css);
    await mount(text('office', { by: 'letter' }));
    await settled();
    await scrollTo(400);
    await frames(5);
    const [letter] = piecesOf(byId('text'));
    expect([isVisible(letter), getComputedStyle(letter).color]).toEqual([true, 'rgb(1, 2, 3)']);
  });

  test('a gradient follows a new class and new words, and goes back to the host at rest', async () => {
    styled(
      `.a, .b { background: linear-gradient(rgb(1, 0, 0), blue); background-clip: text } .b { background-image: linear-gradient(rgb(2, 0, 0), blue) }`,
    );
    const imageOf = (element) => getComputedStyle(element).backgroundImage;
    const { rerender } = await mount(text('one'));
    rerender(text('one', { className: 'a' }));
    await vi.waitUntil(() => imageOf(piecesOf(byId('text'))[0]).includes('(1, 0, 0)'), 20_000);
    rerender(text('one two', { className: 'b' }));
    await frames();
    const [, second] = piecesOf(byId('text'));
    expect([imageOf(second), imageOf(byId('text'))]).toEqual([expect.stringContaining('(2, 0, 0)'), 'none']);
    expect(parseFloat(getComputedStyle(second).backgroundPositionX)).toBeLessThan(-20);
    await scrollTo(400);
    await until(() => imageOf(second) === 'none' && imageOf(byId('text')).includes('(2, 0, 0)'));
  });

  test.each(['word', 'letter'])('by %s, a clamp shows as many lines as it would unsplit', async (by) => {
    styled(
      '#text { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow: hidden; width: 150px; font: 16px/20px serif }',
    );
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    await mount(text('one two six ten '.repeat(10), { by }));
    await expect.poll(() => byId('text').offsetHeight).toBe(60);
  });

  test.runIf(DEVELOPMENT).each([
    ['#text::first-letter { font-size: 3em }', '::first-letter'],
    ['#text span { color: red }', '"#text span"'],
    ['@layer page { div span { color: red } }', '"div span"'],
    ['#text { width: 20px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }', 'ellipsis'],
    ['#text { text-decoration: underline; text-decoration-style: wavy }', 'wavy'],
    ['#text { text-decoration: underline; text-decoration-color: rgb(0 0 0 / 0.3) }', 'translucent'],
    ['#text { text-decoration: underline; text-shadow: 1px 1px red }', 'shadow'],
    [
      '#text { text-decoration: underline } :has(> #text) { text-decoration: line-through }',
      'nested decorations',
    ],
    [
      '#text, :has(> #text) { background: linear-gradient(red, blue); background-clip: text }',
      'nested gradients',
    ],
    [
      '#text { background: linear-gradient(red, blue); background-clip: text; animation: flow 9s } @keyframes flow { to { background-position: 9px } }',
      'animated gradient',
    ],
    [
      '#text { text-decoration: underline; background: linear-gradient(red, blue); background-clip: text }',
      undefined,
    ],
    ['div span, #text span:not([data-spark-piece]) { color: red }', undefined],
  ])('under %s, development warns of %s', (css, cause) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    styled(css);
    render(text('one two six'));
    expect(warn.mock.calls.map(([message]) => message)).toEqual(
      cause ? [expect.stringContaining(cause)] : [],
    );
  });

  test('by letter, a long address breaks, and development warns of another word that cannot', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    styled('#text { width: 100px; overflow-wrap: anywhere }');
    const { unmount } = render(text('https://example.com/some/longer/path', { by: 'letter' }));
    expect([byId('text').scrollWidth < 120, warn.mock.calls]).toEqual([true, []]);
    unmount();
    render(text('Donaudampfschifffahrtsgesellschaft', { by: 'letter' }));
    expect(warn.mock.calls.map(([message]) => message)).toEqual(
      DEVELOPMENT ? [expect.stringContaining('cannot break')] : [],
    );
  });
});

test('a gradient follows a new size, with no write while resize observers run', async () => {
  styled('#text { background: linear-gradient(90deg, red, blue); background-clip: text }');
  await mount(
    <Page>
      <Main.SparkText id="text" timeline={{ 100: { opacity: 0 }, 300: 'own' }}>
        one two
      </Main.SparkText>
    </Page>,
  );
  await frames(5);
  const sizeOf = () => getComputedStyle(piecesOf(byId('text'))[0]).backgroundSize;
  const before = sizeOf();
  byId('page').style.width = '200px';
  // Observers are called in the order in which they were made.
  const during = await new Promise((resolve) => {
    const observer = new ResizeObserver(() => resolve(sizeOf()));
    observer.observe(byId('text'));
    onTestFinished(() => observer.disconnect());
  });
  expect(during).toBe(before);
  await until(() => sizeOf().startsWith('200px'));
});
