import fc from 'fast-check';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { segmenterFor } from '../../../src/text/segments.js';
import { MAX_PIECES, splitText } from '../../../src/text/split-text.js';
import { tokensOf } from '../../../src/text/words.js';

const htmlOf = (children, options?) => renderToString(<p>{splitText(children, options).children}</p>);
const piecesIn = (html) => [...html.matchAll(/data-spark-piece="" [^>]*>([^<]*)/g)].map((match) => match[1]);

afterEach(() => void vi.unstubAllGlobals());

test('cutting loses and adds nothing', () => {
  const unit = fc.oneof(
    fc.constantFrom(...' \n-—「。あ東ก\u200d'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 30 }), fc.boolean(), (text, portable) => {
      const segmenter = segmenterFor(portable);
      expect(tokensOf(text, segmenter).join('')).toBe(text);
      expect(tokensOf(text, segmenter)).not.toContain('');
      expect(segmenter.graphemes(text).join('')).toBe(text);
    }),
    { seed: 24, numRuns: 500 },
  );
});

test('adjacent strings and numbers are one text', () => {
  expect(piecesIn(htmlOf(['Hi ', 'Ada', '! ', null, 0, '%', false]))).toEqual(['Hi', 'Ada!', '0%']);
});

test('without Intl.Segmenter, graphemes stay whole and punctuation stays with its character', () => {
  const graphemes = ['e\u0301', '👨‍👩‍👧', '🇳🇴', '🇸🇪', '👍🏽', '1️⃣', '❤️‍🔥', '한'];
  vi.stubGlobal('Intl', {});
  expect(piecesIn(htmlOf(graphemes.join(''), { by: 'letter' }))).toEqual(graphemes);
  expect(piecesIn(htmlOf('「東京」です。 ภาษาไทย'))).toEqual(['「東', '京」', 'で', 'す。', 'ภาษาไทย']);
});

test.each(['word', 'letter'])('by %s, text stays text', (by) => {
  expect(htmlOf('"><img/src=x> </style>', { by })).not.toMatch(/<img|<\/style>.*<\/style>/);
});

test('80 masked words add less than 8.5 kB of markup, and their sheet less than 7', () => {
  const text = 'word '.repeat(80);
  const [sheet, markup] = htmlOf(text, { mask: true }).split('</style>');
  expect(markup.length - text.length).toBeLessThan(8500);
  expect(sheet.length).toBeLessThan(7000);
});

test('past the limit the text is whole, with a report', () => {
  expect(splitText('a '.repeat(MAX_PIECES))).toMatchObject({ count: MAX_PIECES, problems: [] });
  const text = 'a '.repeat(MAX_PIECES + 1);
  expect(splitText(text)).toMatchObject({
    children: text,
    count: 0,
    problems: [{ key: 'children', problem: expect.stringContaining('20001 pieces, and the limit is 20000') }],
  });
});

test('an unknown `by` is reported, and words are used', () => {
  expect(splitText('one two', { by: 'char' as any })).toMatchObject({
    count: 2,
    problems: [{ key: 'by', problem: expect.stringContaining('"char"') }],
  });
});
