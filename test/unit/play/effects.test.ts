import * as effects from 'spark-scroll-react/effects';
import { expect, it, vi } from 'vitest';

const calls = { scale: [2], shift: [{ x: 5 }], frame: ['red', 3] };

it('are the eleven of Ext', () => {
  expect(Object.keys(effects).sort().join(' ')).toBe(
    'fadeIn fadeOut frame ghost highlight puff scale shift slideIn slideOut switchOff',
  );
});

it.each(Object.keys(effects))('%s is fresh plain data with percent keys', (name) => {
  const make = () => effects[name](...(calls[name] ?? []));
  expect(JSON.parse(JSON.stringify(make()))).toStrictEqual(make());
  expect(make()['0%']).not.toBe(make()['0%']);
  expect(Object.keys(make())).toEqual(expect.arrayContaining(['0%', '100%']));
  for (const key in make()) expect(key).toMatch(/^\d+(\.\d\d?)?%$/);
});

it('shift starts transforms and opacity at rest, and other properties where it is told', () => {
  expect(effects.shift({ x: 5, opacity: 0.5, width: 9, height: 9 }, { width: 1 })['0%']).toEqual({
    x: 0,
    opacity: 1,
    width: 1,
  });
});

it.each([effects.slideIn, effects.slideOut])('a slide is a callback for map', (slide) => {
  expect((['t', 'b'] as const).map(slide)).toEqual([slide('t'), slide('b')]);
});

it('report a bad anchor or count, and use the default', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(effects.slideIn('left' as any)).toEqual(effects.slideIn());
  expect(effects.frame('red', Infinity)).toEqual(effects.frame('red'));
  expect(error.mock.calls.map(([{ message }]) => message)).toEqual([
    expect.stringMatching(/^spark-scroll: invalid anchor "left"/),
    expect.stringMatching(/^spark-scroll: invalid count "Infinity"/),
  ]);
  error.mockRestore();
});

it.each([-1, NaN, '40px'])('a slide reports a collapse of %s, and does without', (collapse: any) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(effects.slideOut('t', { collapse })).toEqual(effects.slideOut('t'));
  expect(String(error.mock.lastCall)).toContain(`invalid collapse "${collapse}"`);
  error.mockRestore();
});
