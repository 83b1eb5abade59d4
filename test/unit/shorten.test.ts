import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { shortenProperties } from '../../scripts/shorten/index.mjs';
import { createProgram } from '../../scripts/shorten/program.mjs';

/** Each is a module whose `run` gives the same result after renaming. Names like `innerA` must go, and `outerA` stay. */
const CASES = {
  'declarations that meet by structure': `
    interface A { innerStart: number; innerEnd?: number }
    class B { innerOther = 5; innerEnd = 2; innerStart = 1 }
    const sum = ({ innerStart, innerEnd = 0 }: A) => innerStart + innerEnd;
    export const run = () => [new B()].map(sum)[0];`,
  'the types of exports, however deep': `
    type Deep<T> = T extends string ? { outerDeep: number } : never;
    export const run = <T>(_?: Deep<T>) => () => [{ outerResult: 1 }];`,
  'an object that is used as a dictionary': `
    const table = { outerA: 1, outerB: 2 };
    const other = { outerC: 1 };
    export const run = () => [Object.keys(table), other['outerC']];`,
  'a name that is tested with in': `
    const pick = (one: { outerA: number } | { innerB: number }) => ('outerA' in one ? 1 : one.innerB);
    export const run = () => [pick({ outerA: 5 }), pick({ innerB: 6 })];`,
  'what is given to the platform': `
    interface Data { outerList: { outerItem: number }[] }
    const data: Data = { outerList: [{ outerItem: 1 }] };
    export const run = () => [JSON.stringify(data), Array.from({ length: 2 }).length];`,
  'a cast of a value from outside': `
    export const run = (given: unknown = JSON.parse('{"outerA":{"outerB":3}}')) =>
      (given as { outerA: { outerB: number } }).outerA.outerB;`,
  "an optional member that is looked for on a user's object": `
    export interface Actor { outerDraw(): number }
    interface Bundled extends Actor { outerExtra(): number }
    class Ours implements Bundled { innerCount = 4; outerDraw() { return 1; } outerExtra() { return this.innerCount; } }
    export const run = (actor: Actor = new Ours()) => (actor as Partial<Bundled>).outerExtra?.();`,
  'a member that is dropped from the type and comes back': `
    interface Narrow { innerA: number }
    interface Wide { innerC?: number; innerB?: number; innerA: number }
    const whole = { innerA: 1, innerB: 2 };
    const narrow: Narrow = whole;
    const wide: Wide = narrow;
    export const run = () => [wide.innerB, wide.innerC];`,
  'spreads, merged branches and constraints': `
    const first = { innerA: 1, innerB: 2 };
    const second = { innerB: 3, innerA: 4 };
    const read = <T extends { innerB: number }>(one: T) => one.innerB;
    export const run = () => [first, second].map((one) => read({ innerC: 9, ...one }) + (one.innerA > 1 ? first : second).innerA);`,
  'a literal that spreads any': `
    export interface Controller { outerKill: { outerCount: number } }
    export const run = () => ({ ...JSON.parse('{}'), outerKill: { outerCount: 1 } }) as Controller;`,
  'a short name that is taken': `
    const point = { innerA: 1, t: 2 };
    const table = { outerB: 1, ['t' + '']: 2 };
    export const run = () => [point.innerA, point['t'], table.outerB];`,
};

const fileOf = (index: number) => join(root, `case-${index}.ts`).replaceAll('\\', '/');
const sources = new Map(Object.values(CASES).map((text, index) => [fileOf(index), text]));
const shortened = shortenProperties(createProgram([...sources.keys()], sources));

function resultOf(text: string) {
  const exports = {} as { run(): unknown };
  new Function('exports', ts.transpile(text, { module: ts.ModuleKind.CommonJS }))(exports);
  return JSON.stringify(exports.run());
}

describe.each(Object.entries(CASES).map(([name, before], index) => ({ name, before, index })))(
  '$name',
  ({ before, index }) => {
    const after = shortened.get(fileOf(index))!;

    test('gives the same result', () => expect(resultOf(after)).toBe(resultOf(before)));

    test('loses the internal names and no others', () => {
      expect(after.match(/outer\w+/g)).toEqual(before.match(/outer\w+/g));
      expect(after).not.toMatch(/\.inner|inner\w+\??:/);
    });
  },
);
