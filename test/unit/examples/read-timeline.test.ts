import { each, random, spring } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { readTimeline } from '../../../examples/playground/read-timeline.js';

test.each([
  '/* a */ { // b\n topTop: { x: .5, y: -1e2, z: 0x10, w: 1_000, }, /* c */ } // d',
  String.raw`{ 'it\'s': "a\nb\u{1F600}", 1.50: 'http://not/*a*/comment', é: null }`,
  '({ [`top${"Top"}+${2 * 50}`]: { rotate: 360 * (2 - 0.5), x: -Math.PI, y: undefined }, ...{ 0: [1, , true] } })',
])('reads what JavaScript reads: %s', (text) => {
  const { timeline, source } = readTimeline(text);
  expect(timeline).toEqual(new Function(`return (${text}\n)`)());
  expect(timeline).toEqual(new Function(`return ${source};`)());
});

test.each([
  ['{\n a: { x: 1 }\n b: 0 }', 'Line 2: a comma is missing between } and b'],
  ["{ a: 'own' '5%': 0 }", "Line 1: a comma is missing between 'own' and '5%'"],
  ['{ a { x: 1 } }', 'Line 1: a colon is missing after a'],
  ['{ a: { x: } }', 'Line 1: a value is missing before }'],
  ['{ a: { x: 1 }\n', 'Line 1: the text ends before the timeline does. A } or a ] is missing'],
  ['{ a: 1,, }', 'Line 1: , cannot follow ,'],
  ['{\n topTop+100: { x: 1 } }', "Line 2: the key topTop+100 needs quotes: 'topTop+100'"],
  ['{ 50%: { x: 1 } }', "the key 50% needs quotes: '50%'"],
  ['{ 0: { color: red } }', "red is not defined. Text needs quotes: 'red'"],
  ['{ 0: { x: 10px } }', "10px needs quotes: '10px'"],
  ['{ 0: { x: 010 } }', 'Invalid number'],
  ["{ 0: { x: 'open } }", 'Unterminated string'],
  ['{} {}', 'only comments may follow'],
  ['[]', 'a timeline is an object'],
  ['{ 0: { x: Date.now() } }', 'runs no code'],
  ["{ 0: { attr: { onclick: 'text' } } }", 'does not set onclick'],
  [`{ a: ${'['.repeat(60)}${']'.repeat(60)} }`, 'nested too deeply'],
])('refuses %s', (text, message) => {
  expect(() => readTimeline(text)).toThrow(message);
});

test('a function stays in the source, and is left out of the preview with a note', () => {
  const text = '{ topTop: { x: 1, onDown: () => go(), onUp() {} } }';
  expect(readTimeline(text)).toEqual({
    timeline: { topTop: { x: 1 } },
    source: text,
    notes: [expect.stringContaining('onDown is a function'), expect.stringContaining('onUp is a function')],
  });
});

test("the library's functions that give data are called", () => {
  expect(
    readTimeline('{ ease: spring({ bounce: 1 / 2 }), 0: { x: each([1, random(-2, 2)]) } }').timeline,
  ).toEqual({
    ease: spring({ bounce: 0.5 }),
    0: { x: each([1, random(-2, 2)]) },
  });
});
