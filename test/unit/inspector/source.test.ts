import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { setEase, setValue } from '../../../src/inspector/edit/edits.js';
import { propsSource, sourceOf } from '../../../src/inspector/edit/source.js';

test('the source of plain data is that data, whatever its text', () => {
  const text = fc.string({ unit: fc.constantFrom(...`a0 '"\\\n+%-é`) });
  const value = fc.oneof(text, fc.integer(), fc.array(text, { maxLength: 2 }));
  const timeline = fc.dictionary(text, fc.dictionary(text, value, { maxKeys: 4 }), { maxKeys: 4 });
  fc.assert(
    fc.property(timeline, (data) => void expect(new Function(`return ${sourceOf(data)}`)()).toEqual(data)),
    { seed: 1 },
  );
});

test('what is copied is what the type check compiles, with functions and refs marked', () => {
  const timeline = {
    ease: (t) => t,
    '-40': { attr: { 'stroke-width': 1 }, '--hue': 0 },
    'topCenter+40': { x: [1, (t) => t], onUp() {} },
    '12.5%': { fontFamily: `"A" 'b'` },
  };
  const spark = { container: { current: null }, smooth: { damping: 20 } };
  const compiled = readFileSync(new URL('../../types/inspector.tsx', import.meta.url), 'utf8');
  expect(compiled).toContain(`<SparkScroll.div\n${propsSource({ timeline, spark })}\n/>`);
});

test('an edit reaches an attribute in a block, keeps its ease, and changes nothing that it was given', () => {
  const timeline = { '@media print': { to: { attr: { r: [1, 'ease'] } } } };
  const before = structuredClone(timeline);
  const frame = { path: ['@media print'], key: 'to', entries: [] };
  const after = (edit) => edit({ timeline }).timeline['@media print'].to;
  expect(after(setValue(frame, 'attr.r', 2))).toEqual({ attr: { r: [2, 'ease'] } });
  expect(after(setEase(frame, 'attr.r', undefined))).toEqual({ attr: { r: 1 } });
  expect(after(setValue({ ...frame, key: 'gone' }, 'x', 1))).toEqual(before['@media print'].to);
  expect(timeline).toEqual(before);
});
