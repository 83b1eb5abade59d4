import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { builtinAnimator } from '../../../animators/builtin/index.js';
import { checkEase } from '../../../src/keyframes/check-ease.js';
import { easeNames } from '../../../src/keyframes/ease-names.js';
import { parseEase } from '../../../src/keyframes/ease.js';
import { tokenize } from '../../../src/keyframes/tokens.js';

const NUMBERS = ['0', '1', '-1', '.5', '7', '1e20', '1e308', '-1e308', '1e999', '1e-320'];
const PIECES = [
  ...NUMBERS,
  ...[' ', ' ', ',', '(', ')', ')', '.', '-', '+', '/', '%', '#', '"', "'", '\\', '\n', 'e', 'px', 'deg'],
  ...['#fff', '#0000', 'rgb(', 'rgba(', 'hsl(', 'var(', 'calc(', 'url(', 'none', 'inset', 'transparent'],
  ...['scale(', 'matrix(', 'matrix3d(', 'rotate3d(', 'drop-shadow(', 'blur(', 'inset(', ' round'],
];
/** One property for each way in which values are aligned, blended and written. */
const PROPERTIES = [
  'width',
  'x',
  'color',
  'transform',
  'filter',
  'boxShadow',
  'margin',
  'zIndex',
  '--a',
  'attr.d',
];

const number = fc.constantFrom(...NUMBERS);
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 14 }),
);

/** Unrelated strings mostly just switch, so half of the pairs have one shape and differ in their numbers. */
const pair = fc.oneof(
  fc.tuple(anyText, anyText),
  fc
    .array(
      fc.oneof(
        fc.tuple(number, number),
        fc.constantFrom(...PIECES).map((piece) => [piece, piece]),
      ),
    )
    .map((parts) => [0, 1].map((side) => parts.map((part) => part[side]).join(''))),
  fc
    .array(number, { minLength: 8, maxLength: 8 })
    .map((parts) => [`rgba(${parts.slice(0, 4)})`, `rgba(${parts.slice(4)})`]),
);

/** Everything that the built-in animator writes for a segment. */
function written(name, from, to, ease, positions) {
  const texts: string[] = [];
  const write = (_, text) => texts.push(text);
  const style = Object.defineProperty({ setProperty: write }, 'transform', {
    set: (text) => write('', text),
  });
  const instance = builtinAnimator.instance();
  const actor = instance.addActor({ context: { style, setAttribute: write } as any });
  actor.keyframe(0, { [name]: from }, {});
  actor.keyframe(100, { [name]: to }, { [name]: ease });
  positions.forEach((position) => instance.update(position));
  return texts.join('\n');
}

const POSITIONS = [-1, 0, 1e-9, 10, 50, 90, 100, 101];

describe('for any string', () => {
  test('values never throw, and no NaN is written', () => {
    fc.assert(
      fc.property(fc.constantFrom(...PROPERTIES), pair, (name, [from, to]) => {
        builtinAnimator.checkValue!(name, from);
        expect(written(name, from, to, 'back.inOut', POSITIONS)).not.toMatch(/NaN|Infinity|undefined/);
      }),
      { seed: 3, numRuns: 10_000, examples: [['width', ['-1e308', '1e308']]] },
    );
  });

  test('tokens lose nothing', () => {
    fc.assert(
      fc.property(anyText, (value) => {
        expect(tokenize(value).reduce((all, { gap, text }) => all + gap + text, '')).toBe(value.trim());
      }),
      { seed: 4, numRuns: 2000 },
    );
  });

  test('an ease is either refused with a message or draws numbers', () => {
    const call = fc
      .tuple(
        fc.constantFrom(
          'cubic-bezier',
          'steps',
          'linear',
          'back.inOut',
          'elastic.in',
          'elastic.inOut',
          ...easeNames().slice(0, 3),
        ),
        fc.array(fc.oneof(number, number, fc.constantFrom('', 'start', 'jump-none', '1 50%', '0 0% 0%')), {
          maxLength: 4,
        }),
      )
      .map(([name, args]) => `${name}(${args})`);
    fc.assert(
      fc.property(fc.oneof(anyText, call, call), (ease) => {
        expect(typeof checkEase(ease)).toBe(parseEase(ease) ? 'undefined' : 'string');
        expect(written('x', 0, 1e6, ease, POSITIONS)).not.toMatch(/NaN|Infinity/);
      }),
      { seed: 5, numRuns: 2000 },
    );
  });
});

describe('work grows linearly', () => {
  /** Each of these, repeated, makes a few long tokens. */
  const RUNS = ['1', ' ', 'a', 'a-', '\n'];
  const LISTS = [
    '-',
    '1.',
    '1e',
    '(',
    ')',
    '"',
    '#',
    '1px ',
    '#fff,',
    'calc(',
    'scale(1) ',
    'drop-shadow(',
    '1 1 red,',
  ];

  function blendEveryWay(body: string) {
    for (const name of ['color', 'transform', 'boxShadow', 'margin', 'attr.d']) {
      for (const [from, to] of [
        [`1${body}1!`, `2${body}1!`],
        [`rgb(${body}!`, `inset(${body}! 1`],
      ]) {
        expect(written(name, from, to, 'linear', [25])).not.toBe('');
      }
    }
  }

  // A pattern that backtracks takes some 1e11 steps on these, which cannot end within the time limit.
  test.each(RUNS)('on a million of %j', (piece) => {
    const body = piece.repeat(1e6);
    blendEveryWay(body);
    expect(checkEase(`steps(${body}`)).toContain('unknown ease');
  });

  test.each(LISTS)('when %j is tokenized 200,000 times over', (piece) => {
    const last = tokenize(piece.repeat(2e5) + '!').at(-1)!;
    expect(last.text.at(-1)).toBe('!');
  });

  test.each(LISTS)('four times as many of %j are scanned four times as much', (piece) => {
    const scanned = (count: number) => {
      const scan = vi.spyOn(String.prototype, 'matchAll');
      blendEveryWay(piece.repeat(count));
      const total = scan.mock.contexts.reduce((sum: number, text: any) => sum + text.length + 1, 0);
      scan.mockRestore();
      return total;
    };
    const growth = scanned(400) / scanned(100);
    expect(growth).toBeGreaterThan(3);
    expect(growth).toBeLessThan(4.2);
  });
});
