// A program written against any release still compiles.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { entries } from '../../scripts/entries.mjs';
import { checkOutRelease, RELEASES } from '../../scripts/releases.mjs';
import { root } from '../../scripts/run.mjs';

const filesOf = (release: string) =>
  ts.sys.readDirectory(checkOutRelease(release), ['.ts', '.tsx'], [], ['examples', 'test/types']);

/** In a release's folder, the package's name would lead to that release. */
const paths = Object.fromEntries(
  Object.entries(entries).map(([name, file]) => [
    name,
    [join(root, 'dist/esm', file.replace(/\.ts$/, '.d.ts'))],
  ]),
);

/**
 * Where two releases contradict each other, the later one stays, and "Upgrading" gives the remedy. These two call
 * `actor.moveKeyframe`, which 67e7591 made optional so that an animator may leave it out.
 */
const MOVE_KEYFRAME =
  "examples/playground/record-keyframes.ts:16: Cannot invoke an object which is possibly 'undefined'.";
const CONTRADICTIONS: Record<string, string[]> = { cc3e148: [MOVE_KEYFRAME], afe60d5: [MOVE_KEYFRAME] };

let program: ts.Program;

// One program for all releases, since most of the compiler's time goes into our types.
beforeAll(() => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  program = ts.createProgram(RELEASES.flatMap(filesOf), { ...options, paths });
});

function describe({ file, start = 0, messageText }: ts.Diagnostic, folder: string) {
  const line = file!.getLineAndCharacterOfPosition(start).line + 1;
  return `${relative(folder, file!.fileName).replaceAll('\\', '/')}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
}

test("the releases' programs get the present build, and no source of their own time", () => {
  const names = program
    .getSourceFiles()
    .map(({ fileName }) => relative(root, fileName).replaceAll('\\', '/'));
  expect(names).toContain('dist/esm/src/entries/index.d.ts');
  expect(
    names.filter((name) => /^(\.releases\/\w+\/)?(src|animators)\/|^\.releases\/\w+\/dist\//.test(name)),
  ).toEqual([]);
});

test.each(RELEASES)('the examples and type tests of release %s compile', (release) => {
  const files = filesOf(release);
  expect(files.length).toBeGreaterThan(20);
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)!));
  const described = errors.map((error) => describe(error, checkOutRelease(release)));
  expect(described).toEqual(CONTRADICTIONS[release] ?? []);
});
