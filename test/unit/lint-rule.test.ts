import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { noImportInLoopStep } from '../../scripts/no-import-in-loop-step.mjs';

const reportsOn = (loop: string) =>
  new Linter()
    .verify(`import { up } from './up.js'; const own = (a) => a; let a; ${loop}`, {
      plugins: { local: { rules: { rule: noImportInLoopStep } } },
      rules: { 'local/rule': 'error' },
    })
    .map(({ message }) => message);

test.each(['for (let b = a; b; b = up(b)) {}', 'for (; a; a += up) {}', 'do {} while (up(a));'])(
  'lint refuses %s',
  (loop) => expect(reportsOn(loop)).toEqual([expect.stringContaining('"up" undefined')]),
);

test.each(['for (let b = up(a); up(b); b = own(b)) up(b);', 'while (a) a = up(a);'])(
  'lint allows %s',
  (loop) => expect(reportsOn(loop)).toEqual([]),
);
