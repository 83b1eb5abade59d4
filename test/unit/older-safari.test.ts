import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function refusals(code: string, filePath: string) {
  const [{ messages }] = await eslint.lintText(`export const value = ${code};`, { filePath });
  return messages.filter(({ message }) => message.includes('Safari 15.4'));
}

test.each([
  '[1].toSorted()',
  '[1].toSpliced(0, 1)',
  '[1].toReversed()',
  '[1].with(0, 2)',
  '/(?<!-)a/',
  "new RegExp('(?<=-)a')",
  'new RegExp(`(?<=${1})a`)',
  'class { static {} }',
  'AbortSignal.any([])',
])('lint refuses %s in the library', async (code) => {
  for (const file of ['src/keyframes/new.ts', 'src/core/render/new.ts', 'animators/shared/new.ts']) {
    expect(await refusals(code, file), file).toHaveLength(1);
  }
});

test.each(['[1].findLast(Boolean)', '/(?<name>a)(?=b)/'])('lint allows %s', async (code) => {
  expect(await refusals(code, 'src/keyframes/new.ts')).toEqual([]);
});
