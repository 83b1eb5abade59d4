import { parseExpressionAt } from 'acorn';
import fc from 'fast-check';
import { parseAst } from 'vite';
import { describe, expect, test } from 'vitest';
import { diffData } from '../../../src/source-edit/diff-data.js';
import { editSource } from '../../../src/source-edit/edit-source.js';

const parse = (text) => parseExpressionAt(text, 0, { ecmaVersion: 'latest' });
const run = (text) => new Function(`return (${text}\n)`)();
const set = (path, value) => ({ kind: 'set', path: path.split('/'), value }) as const;
const add = (path, value) => ({ kind: 'add', path: path.split('/'), value }) as const;
const remove = (path) => ({ kind: 'remove', path: path.split('/') }) as const;
const rename = (path, to) => ({ kind: 'rename', path: path.split('/'), to }) as const;

function edited(text, ...edits) {
  const result = editSource(text, parse(text), edits);
  return result.ok ? result.text : result.reason;
}

describe('only what is named is rewritten', () => {
  test.each([
    ['{ a: { x: 1 /* px */, y: -2 } }', [set('a/y', 3)], '{ a: { x: 1 /* px */, y: 3 } }'],
    ['{ a: "one", b: \'two\' }', [set('a', "it's"), set('b', "it's")], `{ a: "it's", b: 'it\\'s' }`],
    ['{ a: [1, ease] }', [set('a/0', 2)], '{ a: [2, ease] }'],
    ['{ a: 1 }', [add('b-c', { d: ['e', 1] })], "{ a: 1, 'b-c': { d: ['e', 1] } }"],
    ['{}', [add('a', 1)], '{ a: 1 }'],
    ['{ a: 1 }', [remove('a')], '{}'],
    ['{ a: undefined, b: 1 }', [add('a', 2)], '{ a: 2, b: 1 }'],
    ['{ a: {} }', [rename('a', 'b'), set('a', 'own'), add('a', 1)], "{ b: 'own', a: 1 }"],
    ['{ a: 1, b: 2, c: 3 }', [remove('a'), remove('c')], '{ b: 2 }'],
    ['{ a: 1 }', [remove('a'), add('b', 2)], '{ b: 2 }'],
    ['{\r\n\ta: 1 // one\r\n}', [add('b', 2)], '{\r\n\ta: 1, // one\r\n\tb: 2\r\n}'],
    ['{\n  a: 1,\n  b: 2,\n}', [remove('a'), add('c', 3)], '{\n  b: 2,\n  c: 3,\n}'],
    ['{\n  // first\n  a: 1, b: 2,\n}', [remove('a')], '{\n  // first\n  b: 2,\n}'],
    ['{ a: { x: 1 }, b: "" }', [rename('a', 'a+4'), set('a/x', 2)], '{ "a+4": { x: 2 }, b: "" }'],
    ["{ 'a+4': 1, 'b': 2 }", [rename('a+4', 'a'), rename('b', 'c')], "{ a: 1, 'c': 2 }"],
    ['{ a, b: f() }', [rename('a', 'c'), rename('b', 'a')], '{ c: a, a: f() }'],
    ['{ ...base, a: 1 }', [set('a', 2), add('b', 3)], '{ ...base, a: 2, b: 3 }'],
  ])('%j', (text, edits, expected) => expect(edited(text, ...edits)).toBe(expected));

  test("through `as const` and `satisfies`, with Vite's parser, after text that is not ASCII", () => {
    const text = 'import a from "é😀";\nconst t = ({ to: { x: 1 as number } as const }) satisfies T;';
    const node = (parseAst(text, { lang: 'ts' }).body[1] as any).declarations[0].init;
    expect(editSource(text, node, [set('to/x', '2px')])).toEqual({
      ok: true,
      text: text.replace('1 as', '"2px" as'),
    });
  });
});

test.each([
  ['{ a: { x: far * 2 } }', set('a/x', 1), '"a → x" is not a literal in the source: far * 2.'],
  ['{ a: shared }', set('a/x', 1), '"a" is not a literal in the source: shared.'],
  ['{ a: { onUp() {} } }', remove('a'), '"a" is not a literal in the source: { onUp() {} }.'],
  ['make()', set('a', 1), 'The object is not a literal in the source: make().'],
  ['{ a: 1, ...rest }', set('a', 2), '"a" may come from a spread or a computed key in the source.'],
  ['{ [key]: {} }', set('a/x', 2), '"a" may come from a spread or a computed key in the source.'],
  ['{ ...base, a: 1 }', remove('a'), '"a" may come from a spread or a computed key in the source.'],
  ['{ a: 1, a: 2 }', set('a', 3), '"a" is written twice in the source.'],
  ['{ a: 1, b: 2 }', rename('a', 'b'), '"b" is in the source already.'],
  ['{ a: 1 }', add('a', 2), '"a" is in the source already.'],
  ['{ a: 1 }', set('b', 2), '"b" is not in the source.'],
  ['{ a: 1 }', rename('b', 'c'), '"b" is not in the source.'],
  ['{ a: [1] }', set('a/length', 0), '"a → length" is not in the source.'],
  ['{ a: 1 }', set('a', () => 1), '"a" cannot be set to something that is not data.'],
  ['{ a: 1 }', set('a', [NaN]), '"a" cannot be set to something that is not data.'],
])('refuses %s', (text, edit, reason) => expect(edited(text, edit)).toBe(reason));

test('text stays text, as a value and as a name', () => {
  const awkward = ["'", '"', '\\', '\n', '\u2028', '</script>', '${a}', '*/', '__proto__', '\ud800'];
  const texts = fc.array(fc.constantFrom(...awkward), { maxLength: 3 }).map((parts) => parts.join(''));
  const holds = (text, source) => {
    const result = edited(source, { kind: 'add', path: [text], value: text });
    expect(Object.entries(run(result)).at(-1)).toEqual([text, text]);
    expect(result).not.toMatch(/<\/script|\n|\u2028/);
  };
  fc.assert(fc.property(texts, fc.constantFrom('{}', '{ a: "" }'), holds), { seed: 1, numRuns: 300 });
});

describe('diffData', () => {
  test('takes a moved key for renamed, also if its values changed', () => {
    const onUp = () => {};
    expect(diffData({ a: { x: 1, onUp }, b: 'own' }, { c: { x: 2, onUp }, a: 'own' })).toEqual([
      set('a/x', 2),
      rename('a', 'c'),
      rename('b', 'a'),
    ]);
  });

  test('its edits turn any source into the new data, and keep the comments between the keys', () => {
    const leaf = fc.constantFrom(1, -2, 'own', [1, 'ease'], [2, 'ease']);
    const object = (value) =>
      fc.dictionary(fc.constantFrom('a', 'b', 'c+1', '10'), value, { noNullPrototype: true });
    const data = object(fc.oneof(leaf, object(leaf)));
    const gaps = fc.infiniteStream(fc.constantFrom('', ' ', '\n  ', '\r\n', ' /* #, */ ', ' // #,\n'));
    const holds = (before, after, stream, hasTrailingComma) => {
      const gap = () => stream.next().value;
      const members = Object.entries(before).map(
        ([name, value]) => `${gap()}"${name}": ${JSON.stringify(value)}${gap()}`,
      );
      const text = `{${members.join(',')}${hasTrailingComma && members.length ? ',' : ''}${gap()}}`;
      const result = edited(text, ...diffData(before, after));
      expect(run(result)).toEqual(after);
      expect(result.split('#').length).toBe(text.split('#').length);
    };
    fc.assert(fc.property(data, data, gaps, fc.boolean(), holds), { seed: 1, numRuns: 2000 });
  });
});
