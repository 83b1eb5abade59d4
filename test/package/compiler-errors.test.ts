import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../../scripts/run.mjs';

const HEAD = `import { SparkScroll, sparkScrollFactory } from 'spark-scroll-react';
declare function Photo(props: { src: string; alt: string }): null;
const SparkPhoto = sparkScrollFactory(Photo);`;

/** A mistake, the text that the compiler underlines, and the first line of what it says. */
const MISTAKES: [string, string, RegExp][] = [
  [
    '<SparkScroll.div timeline={{ topBotom: { opacity: 0 } }} />',
    'topBotom',
    /^Object literal may only .* 'topBotom' does not exist in type 'Timeline<.*Did you mean to write 'topBottom'\?$/,
  ],
  [
    '<SparkScroll.div timeline={{ topTop: { opacty: 0 } }} />',
    'opacty',
    /^Object literal may only .* 'opacty' does not exist in type 'Keyframe<.*Did you mean to write 'opacity'\?$/,
  ],
  [
    '<SparkScroll.div timeline={{ topTop: { onDown: "track" } }} />',
    'onDown',
    /^Type 'string' is not assignable to type '.*Handler.*'\.$/,
  ],
  [
    '<SparkScroll.div spark={{ onse: true }} />',
    'onse',
    /^Object literal may only .* 'onse' does not exist in type 'SparkOptions</,
  ],
  ['<SparkPhoto src="a.png" />', 'SparkPhoto', /^Property 'alt' is missing/],
  ['<SparkScroll component={Photo} src="a.png" />', 'SparkScroll', /^Property 'alt' is missing/],
];

let errors: { line: string; underlined: string; firstLine: string }[];

beforeAll(() => {
  // In the root, the package's name leads to the build.
  const file = join(root, 'mistakes.tsx');
  const text = [HEAD, ...MISTAKES.map(([code]) => `${code};`)].join('\n');
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, jsx: 'react-jsx', module: 'preserve', target: 'es2022', types: [] },
    root,
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file)!;
  errors = program.getSemanticDiagnostics(source).map(({ start = 0, length = 0, messageText }) => ({
    line: text.split('\n')[source.getLineAndCharacterOfPosition(start).line],
    underlined: text.slice(start, start + length),
    firstLine: ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0],
  }));
});

test.each(MISTAKES)('%s gives one error, at %s', (code, underlined, firstLine) => {
  const line = `${code};`;
  expect(errors.filter((error) => error.line === line)).toEqual([
    { line, underlined, firstLine: expect.stringMatching(firstLine) },
  ]);
});
