import { parseExpressionAt } from 'acorn';
import { describe, expect, test } from 'vitest';
import { renameKey, setEase, setValue } from '../../../src/inspector/edit/edits.js';
import { sourceOf } from '../../../src/inspector/edit/source.js';
import { readKeyframeValue, textOf } from '../../../src/inspector/edit/text.js';
import { diffData } from '../../../src/source-edit/diff-data.js';
import { editSource } from '../../../src/source-edit/edit-source.js';
import { computed } from '../../../src/values/computed.js';
import { fit } from '../../../src/values/fit.js';
import { each, random, spread } from '../../../src/values/match-values.js';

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

describe('Copy', () => {
  test.each([
    ...DATA.map((text) => `[${text}, 'ease']`),
    "fit('#slot')",
    "{ ...fit('#slot'), opacity: 1 }",
    "{ ...fit('#slot'), y: fit('#other').y, scaleY: 2 }",
    "{ x: fit('#slot').x }",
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

  function saved(edit) {
    const timeline = run(SOURCE);
    const edits = JSON.parse(JSON.stringify(diffData(timeline, edit({ timeline }).timeline)));
    const result = editSource(SOURCE, parseExpressionAt(SOURCE, 0, { ecmaVersion: 'latest' }), edits, [
      'random',
      'spread',
    ]);
    return result.ok ? result.text : result.reason;
  }

  test.each([
    [setValue(from, 'opacity', 0.5), 'opacity: 0', 'opacity: 0.5'],
    [renameKey({ path: [], key: 'to' }, '80%'), 'to:', "'80%':"],
    [setValue(from, 'x', random(-20, 9)), '-9', '-20'],
    [setValue(from, 'x', 4), 'random(-9, 9)', '4'],
    [setValue(from, 'opacity', spread(0, 0.5)), 'opacity: 0', 'opacity: spread(0, 0.5)'],
    [setEase(from, 'x', 'ease'), 'random(-9, 9)', "[random(-9, 9), 'ease']"],
  ])('rewrites only what was edited: %#', (edit, before, after) => {
    expect(saved(edit)).toBe(SOURCE.replace(before, after));
  });

  test.each([
    [setValue(from, 'y', spread(5, 200)), '"from → y" is not a literal in the source: spread(0, FAR).'],
    [setValue(from, 'z', 3), '"from → z" is not a literal in the source: computed(() => 1).'],
    [setValue(from, 'x', each([1, 2])), '"from → x" needs each(), which the file does not import.'],
  ])('refuses to lose code, or to need an import: %#', (edit, reason) => expect(saved(edit)).toBe(reason));
});
