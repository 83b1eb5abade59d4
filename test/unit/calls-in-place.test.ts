import { expect, test } from 'vitest';
import { withCallsInPlace } from '../../scripts/calls-in-place.mjs';

/** In each, `run` gives the same result afterwards. `helper` is what may be put in place. */
const MOVED = {
  'an expression': `
    const helper = (a, b) => a - b;
    const run = (b = 5, a = 2) => helper(b, a) * 2;`,
  'a block that returns nothing': `
    const log = [];
    const helper = (list) => { for (const item of list) log.push(() => { return item; }); };
    const run = (item = [1, 2]) => { const all = item; if (all) helper(all); else throw 0; return log.map((get) => get()); };`,
  'properties that are named as a parameter is': `
    const helper = (a) => ({ a, b: { a: a.a }, c: (({ a: d }) => d)(a) });
    const run = (given = { a: 1 }) => helper(given);`,
  'a parameter that an inner function hides': `
    const helper = (a) => a.map((a) => a + 1);
    const run = (list = [1]) => helper(list);`,
};

const KEPT = {
  'two calls': `
    const helper = (a) => a + 1;
    const run = (a = 1) => helper(a) + helper(a);`,
  'an argument that has an effect': `
    const helper = (a) => a + a;
    const run = (list = [1, 2]) => helper(list.pop());`,
  'an argument that changes afterwards': `
    const helper = (a) => () => a;
    const run = () => { let b = 1; const get = helper(b); [b] = [2]; return get(); };`,
  'a parameter that is assigned': `
    const helper = (a) => ++a;
    const run = (b = 1) => [helper(b), b];`,
  'a default value': `
    const helper = (a = 3) => a;
    const run = (b) => helper(b);`,
  'a name that the caller hides': `
    const size = 1, helper = (a) => a + size;
    const run = (size = 10) => helper(size);`,
  'a global that the caller hides': `
    const helper = (a) => Math.abs(a);
    const run = (Math = -1) => helper(Math);`,
  'an argument that the body hides': `
    const helper = (a) => [5].map((b) => a + b);
    const run = (b = 1) => helper(b);`,
  'a block that returns': `
    const helper = (a) => { if (a) return; };
    const run = (b = 1) => { helper(b); return 2; };`,
  'a function that is passed on': `
    const helper = (a) => a + 1;
    const run = () => [1].map(helper);`,
};

const resultOf = (code: string) => new Function(`${code}; return run();`)();

test.each(Object.entries(MOVED))('is put in place: %s', (_, code) => {
  const after = withCallsInPlace(code);
  expect(after).not.toContain('helper(');
  expect(resultOf(after)).toEqual(resultOf(code));
});

test.each(Object.entries(KEPT))('stays a function: %s', (_, code) =>
  expect(withCallsInPlace(code)).toBe(code),
);

test('what a module exports stays, and so does a call that passes an import', () => {
  for (const code of [
    'const helper = (a) => a; const run = (b) => helper(b); export { helper, run };',
    'export const helper = (a) => a; export const run = (b) => helper(b);',
    "import { b } from 'other'; const helper = (a) => () => a; export const run = () => helper(b);",
  ])
    expect(withCallsInPlace(code)).toBe(code);
});
