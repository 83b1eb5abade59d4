import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.mjs';

const FENCE = /^[ \t]*```(tsx?|typescript)\b.*\n([^]*?)^[ \t]*```/gm;

/** What a short sample may use, if it imports nothing itself. It is appended, so that line numbers stay true. */
const IMPLIED = `
import {
  createSpark, disableInvalidationInterval, enableInvalidationInterval, invalidate, SparkPin, SparkProxy,
  SparkScroll, SparkText, useScrollProgress, useScrollValue, useSparkScroll,
  computed, each, fit, random, spread,
} from 'spark-scroll-react';
import { animate } from 'spark-scroll-react/play';
`;

/** docs/options.md defines this timeline once, for all of its short samples. */
const FADE_IN = `declare const fadeIn: import('spark-scroll-react').Timeline;`;

/** The sample of this page is a file of a new feature, whose option has been given its type. */
const ARCHITECTURE = 'docs/architecture.md';
const NEW_OPTION = `declare module '../../timeline/options.js' {
  interface SparkOptions<Custom extends string = never> { shift?: number }
}`;

function completed(page, sample) {
  if (page === ARCHITECTURE && sample.includes('Feature')) return sample + NEW_OPTION;
  if (/^\s*import /m.test(sample)) return sample;
  return sample + IMPLIED + (page === 'docs/options.md' ? FADE_IN : '');
}

function samplesIn(page, markdown) {
  return [...markdown.matchAll(FENCE)].map((match) => {
    const fenceLine = markdown.slice(0, match.index).split('\n').length;
    // In the repository, so that imports resolve as they do for the source.
    const file = resolve(
      root,
      page === ARCHITECTURE ? 'src/features/snap' : '.',
      `${page.replace(/\W/g, '-')}-${fenceLine}.${match[1] === 'tsx' ? 'tsx' : 'ts'}`,
    );
    return { page, fenceLine, file, text: completed(page, match[2]) };
  });
}

/** Type-checks each sample as a module, and returns its errors as `page:line: message`. */
function typeErrors(samples) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  options.moduleDetection = ts.ModuleDetectionKind.Force;

  const texts = new Map<string, string>(samples.map(({ file, text }) => [file, text]));
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => root;
  host.fileExists = (file) => texts.has(resolve(file)) || ts.sys.fileExists(file);
  host.readFile = (file) => texts.get(resolve(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...texts.keys()], options, host);
  expect([...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]).toEqual([]);

  return samples.flatMap(({ page, fenceLine, file }) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start, messageText }) => {
        const line = fenceLine + 1 + source.getLineAndCharacterOfPosition(start).line;
        return `${page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      },
    );
  });
}

test('every TypeScript sample in the manual type-checks by itself', () => {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const samples = ['README.md', ...docs.map((name) => `docs/${name}`)].flatMap((page) =>
    samplesIn(page, readFileSync(join(root, page), 'utf8')),
  );
  expect(samples.length).toBeGreaterThan(20);
  expect(typeErrors(samples).join('\n')).toBe('');
});

test('a broken sample is named by page and line, and cannot lean on an earlier one', () => {
  const markdown = [
    '```ts',
    'const earlier = 1;',
    '```',
    '',
    '```tsx',
    "import { SparkScroll } from 'spark-scroll-react';",
    '<SparkScroll.div timeline={{ topBotom: { opacity: 0 } }} />;',
    'console.log(earlier);',
    '```',
  ].join('\n');
  expect(typeErrors(samplesIn('page.md', markdown))).toEqual([
    expect.stringMatching(/^page\.md:7: [^]*topBotom/),
    expect.stringMatching(/^page\.md:8: .*earlier/),
  ]);
});

test('a short sample is checked against the real types, though it leaves out the import', () => {
  const markdown = ['```tsx', "<SparkScroll.div spark={{ axis: 'z' }} />", '```'].join('\n');
  expect(typeErrors(samplesIn('page.md', markdown))).toEqual([expect.stringMatching(/^page\.md:2: .*"z"/)]);
});
