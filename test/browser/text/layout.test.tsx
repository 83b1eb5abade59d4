import fc from 'fast-check';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { lineNumbersOf } from '../../../src/text/pieces.js';
import { furthestMove, pair, textsOf } from './support.js';

const WORDS =
  `a I of the AVATAR Wave To. office quickly, (really) “quoted” well-known one—two 3.14 it’s 10\u00a0km
  extraordinarily jumpy! Yes; naïve`.split(/[ \n]+/);
const phrase = fc
  .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 7 })
  .map((words) => words.join(' '));
const TAGS = [
  (text) => text,
  (text) => <strong>{text}</strong>,
  (text) => <a href="#top">{text}</a>,
  (text) => <span style={{ fontSize: '1.6em' }}>{text}</span>,
  (text) => (
    <em>
      <small>{text}</small>
    </em>
  ),
];
const paragraph = fc.array(fc.tuple(phrase, fc.nat(TAGS.length - 1), fc.constantFrom(' ', ', ', '. ')), {
  minLength: 2,
  maxLength: 7,
});
const childrenOf = (phrases) =>
  createElement('span', null, ...phrases.flatMap(([text, tag, after]) => [TAGS[tag](text), after]));

describe.each([
  { by: 'word' },
  { by: 'word', moves: false },
  { by: 'line', mask: true },
  { by: 'letter', mask: true },
])('split with %o', (options) => {
  test('random paragraphs keep every character in its place', () => {
    const style = fc.record({
      width: fc.integer({ min: 300, max: 800 }),
      lineHeight: fc.constantFrom(0.9, 1.5, 'normal'),
      textAlign: fc.constantFrom('start', 'center'),
      letterSpacing: fc.constantFrom(0, 2),
      textIndent: fc.constantFrom(0, 30),
    });
    fc.assert(
      fc.property(paragraph, style, (phrases, style) => {
        const { plain, host, unmount } = pair(childrenOf(phrases), { ...options, style });
        // The width of each box is rounded to a fraction of a pixel. That adds up, and a word that only just fits may wrap.
        const agrees = [0, -1, 1].some((slack) => {
          plain.style.width = `${style.width + slack}px`;
          return furthestMove(plain, host) < 2 && Math.abs(plain.offsetHeight - host.offsetHeight) <= 1;
        });
        unmount();
        return agrees;
      }),
      { seed: 24, numRuns: 30, endOnFailure: true },
    );
  });

  test('a word that a tag cuts is not broken', () => {
    const { plain, host } = pair(
      <>
        (<em>one two</em>), un<b>believ</b>able
      </>,
      { ...options, style: { width: 1 } },
    );
    expect(host.offsetHeight).toBe(plain.offsetHeight);
    expect(furthestMove(plain, host)).toBeLessThan(1);
  });

  test.each([
    ['ltr', 'He said שלום לכל העולם and left'],
    ['rtl', 'שלום big wide world לכולם 2024 שנה'],
    ['rtl', 'English on a page in Arabic'],
    ['ltr', 'مرحبا بكم في العالم'],
    ['rtl', 'مرحبا بكم، في العالم الجميل.'],
  ])('keeps the order of words in %s: %s', (dir, text) => {
    const { plain, host } = pair(text, { ...options, dir });
    expect(furthestMove(plain, host)).toBeLessThan(1);
  });
});

describe('letters', () => {
  test.each([
    ['AVATAR Wave To.', {}],
    ['AVATAR Wave To.', { style: { letterSpacing: 6, textAlign: 'center' }, mask: true }],
    ['a few words', { style: { textTransform: 'capitalize' } }],
    ['a few words', { style: { textTransform: 'uppercase' } }],
    ['שלום עולם', { dir: 'rtl' }],
  ])('lie where kerning puts them: %s %o', (text, options: any) => {
    const style = { fontSize: 60, ...options.style };
    const { plain, host } = pair(text, { ...options, by: 'letter', style });
    expect(furthestMove(plain, host, (parent) => parent.matches('[data-spark-piece]'))).toBeLessThan(1.5);
  });

  test('are graphemes, and joining scripts stay in words', () => {
    const { pieces } = pair('e\u0301👨‍👩‍👧🇳🇴👍🏽 مرحبا नमस्ते', { by: 'letter' });
    expect(textsOf(pieces)).toEqual(['e\u0301', '👨‍👩‍👧', '🇳🇴', '👍🏽', 'مرحبا', 'नमस्ते']);
  });
});

test('words are found in Japanese and Thai, and lines break between them', () => {
  const text = '「東京」の天気。 ภาษาไทยง่าย';
  // Room for four characters, in whatever font this machine has for them.
  const width = 4.25 * pair(text, { by: 'line' }).pieces[1].offsetWidth;
  const { pieces } = pair(text, { by: 'line', style: { width } });
  expect(textsOf(pieces).slice(0, 3)).toEqual(['「東京」', 'の', '天気。']);
  expect(textsOf(pieces).at(-1)).toBe('ง่าย');
  expect(lineNumbersOf(pieces).slice(0, 3)).toEqual([0, 1, 1]);
});

test('a decoration reaches the pieces, through tags too', () => {
  for (const by of ['word', 'letter']) {
    const { pieces } = pair(
      <>
        a{' '}
        <a href="#top">
          b <strong>c</strong>
        </a>{' '}
        <del>d</del>
      </>,
      { by, mask: true },
    );
    const lines = pieces.map((piece) => getComputedStyle(piece).textDecorationLine);
    expect(lines).toEqual(['none', 'underline', 'underline', 'line-through']);
  }
});

test.each([0.8, 1, 1.6])(
  'at line-height %d a mask shows all of a glyph at rest, and none at full travel',
  (lineHeight) => {
    const { host, pieces } = pair('gjÅ', { mask: true, style: { fontSize: 100, lineHeight, margin: 100 } });
    const [piece] = pieces;
    const range = document.createRange();
    range.selectNodeContents(piece);
    const glyphs = range.getBoundingClientRect();
    const isShown = (y) => document.elementFromPoint(glyphs.left + 20, y) === piece;
    expect([glyphs.top + 1, glyphs.bottom - 1].map(isShown)).toEqual([true, true]);
    piece.style.transform = 'translateY(100%)';
    const { top, bottom } = range.getBoundingClientRect();
    expect([top + 1, bottom - 1].map(isShown)).toEqual([false, false]);
    expect(host.offsetHeight).toBe(100 * lineHeight);
  },
);

describe('lineNumbersOf', () => {
  test('agrees with plain text on random paragraphs, whatever the transforms', () => {
    const setting = fc.record({
      width: fc.integer({ min: 280, max: 700 }),
      lineHeight: fc.constantFrom(0.9, 1.5),
      mask: fc.boolean(),
    });
    fc.assert(
      fc.property(paragraph, setting, (phrases, { mask, ...style }) => {
        const { host, pieces, unmount } = pair(childrenOf(phrases), { by: 'line', mask, style });
        // With lines set from the left, a new one starts wherever a piece does not lie right of the one before.
        const lefts = pieces.map((piece) => piece.getBoundingClientRect().left);
        let line = -1;
        const expected = lefts.map((left, at) => (at && left > lefts[at - 1] ? line : ++line));
        host.style.transform = 'rotate(20deg) scale(0.5)';
        pieces.forEach((piece, at) => (piece.style.transform = `translateY(${(at % 5) * 30}px)`));
        const found = lineNumbersOf(pieces);
        unmount();
        expect(found).toEqual(expected);
      }),
      { seed: 24, numRuns: 30, endOnFailure: true },
    );
  });

  test.each([
    ['lines of one word', 'one two three', { style: { width: 1, textAlign: 'center' } }, [0, 1, 2]],
    ['right to left', 'שלום שלום שלום', { dir: 'rtl', style: { width: 120 } }, [0, 0, 1]],
    [
      'columns',
      'one two six ten',
      { style: { width: 100, columns: 2, orphans: 1, widows: 1 } },
      [0, 1, 2, 3],
    ],
    ['vertical text', 'one one one', { style: { height: 100, writingMode: 'vertical-rl' } }, [0, 0, 1]],
    ['hidden text', 'one two', { style: { display: 'none' } }, [0, 0]],
    [
      'breaks',
      <>
        a<sup>2</sup> b<br />
        <br />c <i hidden>d</i> e
      </>,
      {},
      [0, 0, 0, 1, 1, 1],
    ],
  ])('%s', (_, children, options, expected) => {
    expect(lineNumbersOf(pair(children, { by: 'line', ...options }).pieces)).toEqual(expected);
  });
});

test.each([true, false])('the runs of a long text move no word (moves: %s)', (moves) => {
  const style = { font: '20px/30px monospace', width: 400, textAlign: 'justify' };
  const { plain, host } = pair('one two three '.repeat(50), { moves, style });
  expect(host.querySelectorAll('[data-spark-continued]')).toHaveLength(2);
  expect(furthestMove(plain, host)).toBeLessThan(2);
});
