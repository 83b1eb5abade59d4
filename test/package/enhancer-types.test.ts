import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.mjs';

test("the types of /enhancer compile in a program that does not itself load GSAP's", () => {
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, module: 'preserve', target: 'es2022', types: [] },
    root,
  );
  const program = ts.createProgram([join(root, 'dist/esm/src/entries/enhancer.d.ts')], options);
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.includes('/dist/esm/src/'));
  const errors = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(ours.length).toBeGreaterThan(3);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
