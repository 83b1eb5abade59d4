import { parseExpressionAt } from 'acorn';
import { describe, expect, test } from 'vitest';
import { renameKey, setEase, setValue } from '../../../src/inspector/edit/edits.js';
import { sourceOf } from '../../../src/inspector/edit/source.js';
import { readEase, readKeyframeValue, textOf } from '../../../src/inspector/edit/text.js';
import { diffData } from '../../../src/source-edit/diff-data.js';
import { editSource } from '../../../src/source-edit/edit-source.js';
import { computed } from '../../../src/values/computed.js';
import { fit } from '../../../src/values/fit.js';
import { each, random, spread } from '../../../src/values/match-values.js';
import { spring } from '../../../src/values/spring.js';

const SCOPE = { each, random, spread, computed, fit, FAR: 200 };
const run = (text: string) =>
  new Function(...Object.keys(SCOPE), `return (${text})`)(...Object.values(SCOPE));

const DATA = [
  'random(-200, 200)',
  "spread('-50%', 'calc(1px + 2%)')",
  "each([1, 'own', 'none', 'rgb(0, 0, 0)', each([2, random(3, 4)])])",
];

test.each(DATA)('a field shows %s as it is written, and reads it back', (text) => {
  expect(textOf(run(text))).toBe(text);
  expect(readKeyframeValue(text)).toEqual(run(text));
});

test('a field cannot hold what has code', () => {
  for (const value of [computed(() => 1), fit('#a').x, each([computed(() => 1)])])
    expect(textOf(value)).toBeUndefined();
});

test.each([
  [' spring({ bounce: 0.6 }) ', spring({ bounce: 0.6 })],
  ['spring()', spring()],
  ['spring({ bounce: 3 })', 'spring() takes a bounce from 0 to 1, not 3.'],
  ['spring({ 0.6 })', 'spring({ 0.6 })'],
  [' easeOut ', 'easeOut'],
  [' ', undefined],
])('the field of an ease reads "%s"', (text, ease) => expect(readEase(text)).toBe(ease));

describe('Copy', () => {
  test.each([
    ...DATA.map((text) => `[${text}, 'ease']`),
    "fit('#slot')",
    "{ ...fit('#slot'), opacity: 1 }",
    "{ ...fit('#slot'), y: fit('#other').y, scaleY: 2 }",
    "{ x: fit('#slot').x }",
    "{ ...fit('#slot'), ease: { x: 'easeOut' } }",
    "{ ...fit('#slot'), x: [fit('#slot').x, 'easeOut'], ease: 'ease' }",
  ])('gives %s again', (text) => expect(sourceOf([run(text)])).toBe(`[${text}]`));

  test('marks the code that it lacks', () => {
    expect(sourceOf([computed(() => 1), 'ease'])).toBe("[computed(() => 'own' /* not copied */), 'ease']");
    expect(sourceOf(fit({ current: null }))).toBe("fit('#' /* not copied */)");
  });
});

describe('Save', () => {
  const SOURCE =
    "{ from: { x: random(-9, 9), y: spread(0, FAR), z: computed(() => 1), opacity: 0 }, to: fit('#a') }";
  const from = { path: [], key: 'from', entries: [] };

  function saved(edit, source = SOURCE, helpers = ['random', 'spread', 'fit']) {
    const timeline = run(source);
    const edits = JSON.parse(JSON.stringify(diffData(timeline, edit({ timeline }).timeline)));
    const result = editSource(
      source,
      parseExpressionAt(source, 0, { ecmaVersion: 'latest' }),
      edits,
      helpers,
    );
    return result.ok ? result.text : result.reason;
  }

  test.each([
    [setValue(from, 'opacity', 0.5), 'opacity: 0', 'opacity: 0.5'],
    [renameKey({ path: [], key: 'to' }, '80%'), 'to:', "'80%':"],
    [setValue(from, 'x', random(-20, 9)), '-9', '-20'],
    [setValue(from, 'x', 4), 'random(-9, 9)', '4'],
    [setValue(from, 'opacity', spread(0, 0.5)), 'opacity: 0', 'opacity: spread(0, 0.5)'],
    [setEase(from, 'x', 'ease'), 'random(-9, 9)', "[random(-9, 9), 'ease']"],
    [setEase(from, 'z', 'ease'), 'opacity: 0', "opacity: 0, ease: { z: 'ease' }"],
  ])('rewrites only what was edited: %#', (edit, before, after) => {
    expect(saved(edit)).toBe(SOURCE.replace(before, after));
  });

  test.each([
    [setValue(from, 'y', spread(5, 200)), '"from → y" is not a literal in the source: spread(0, FAR).'],
    [setValue(from, 'z', 3), '"from → z" is not a literal in the source: computed(() => 1).'],
    [setValue(from, 'x', each([1, 2])), '"from → x" needs each(), which the file does not import.'],
  ])('refuses to lose code, or to need an import: %#', (edit, reason) => expect(saved(edit)).toBe(reason));

  test.each([
    ["...fit('#a')", 'x'],
    ['x: each([1, computed(() => 2)])', 'x'],
    ['attr: { r: computed(() => 2) }', 'attr.r'],
  ])('adds an ease beside %s, and takes it away again', (members, name) => {
    const plain = `{ from: { ${members} } }`;
    const eased = saved(setEase(from, name, 'ease'), plain);
    expect(eased).toContain(`{ ${members}, ease: { `);
    expect(run(eased).from.ease).toEqual({ [name]: 'ease' });
    expect(saved(setEase(from, name, undefined), eased)).toBe(plain);
  });

  test('edits what stands before a spread of fit, but for the members that it gives', () => {
    const source = "{ from: { opacity: 0, x: 0, ...fit('#a') } }";
    const fainter = setValue(from, 'opacity', 0.5);
    expect(saved(fainter, source)).toBe(source.replace('0', '0.5'));
    expect(saved(setValue(from, 'x', 5), source)).toMatch('"from → x" may come from a spread');
    // This `fit` is the app's own function.
    expect(saved(fainter, source, [])).toMatch('"from → opacity" may come from a spread');
  });
});
