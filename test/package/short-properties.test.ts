import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entries, serverEntry } from '../../scripts/entries.mjs';
import { root } from '../../scripts/run.mjs';
import { shortenProperties } from '../../scripts/shorten/index.mjs';
import { createProgram, typeErrors } from '../../scripts/shorten/program.mjs';

test('the source still type-checks with the names that the build gives to properties', () => {
  const files = [...Object.values(entries), serverEntry].map((file) => join(root, file));
  const shortened = shortenProperties(createProgram(files));
  expect(typeErrors(createProgram(files, shortened))).toEqual([]);
});
