// What an editor offers and shows for the built package, asked of TypeScript's language service.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.mjs';

/** Each has a `|` where the cursor is. */
const SOURCES = {
  timeline: '<SparkScroll.div timeline={{ | }} />',
  selector: "<SparkScroll.div timeline={{ '& li': { | } }} />",
  media: "<SparkScroll.div timeline={{ '@media print': { | } }} />",
  mediaInSelector: "<SparkScroll.div timeline={{ '& li': { '@media print': { | } } }} />",
  text: '<SparkText.h1 timeline={{ | }} />',
  hook: 'useScrollProgress({ timeline: { | } })',
  keyframe: '<SparkScroll.div timeline={{ topTop: { | } }} />',
  keyframeInSelector: "<SparkScroll.div timeline={{ '& li': { topTop: { | } } }} />",
  writtenKey: '<SparkScroll.div timeline={{ top|Center: { opacity: 0 } }} />',
  writtenKeyInSelector: "<SparkScroll.div timeline={{ '& li': { top|Center: { opacity: 0 } } }} />",
};
type Place = keyof typeof SOURCES;

const HEAD = "import { SparkScroll, SparkText, useScrollProgress } from 'spark-scroll-react';\n";
const marked = HEAD + Object.values(SOURCES).join(';\n');
const text = marked.replaceAll('|', '');
const cursorOf = (place: Place): number =>
  marked
    .split('|')
    .slice(0, Object.keys(SOURCES).indexOf(place) + 1)
    .join('').length;

// In the root, the package's name leads to the build.
const file = join(root, 'editing.tsx');
const read = (name: string) => (name === file ? text : ts.sys.readFile(name));
const { options } = ts.convertCompilerOptionsFromJson(
  { strict: true, jsx: 'react-jsx', module: 'preserve', target: 'es2022', types: [] },
  root,
);
const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => [file],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
  getCurrentDirectory: () => root,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (name) => name === file || ts.sys.fileExists(name),
  readFile: read,
});

const offeredIn = (place: Place): string[] =>
  service.getCompletionsAtPosition(file, cursorOf(place), {})!.entries.map(({ name }) => name);

const docsOf = (place: Place, name: string): string =>
  ts.displayPartsToString(
    service.getCompletionEntryDetails(file, cursorOf(place), name, {}, undefined, {}, undefined)
      ?.documentation,
  );

const EDGES = ['top', 'center', 'bottom', 'start', 'end'];
const FORMULAS = EDGES.flatMap((own) => EDGES.map((other) => own + other[0].toUpperCase() + other.slice(1)));
const KEYS = [...FORMULAS, 'from', 'to', 'scrollStart', 'scrollEnd'];

test.each<[Place, string[]]>([
  ['timeline', ['ease']],
  ['selector', ['ease', 'stagger', 'anchor']],
  ['media', ['ease']],
  ['mediaInSelector', ['ease', 'stagger', 'anchor']],
  ['text', ['ease', 'stagger', 'anchor']],
  ['hook', []],
])('%s: offers the keys and %j, each with its documentation, and nothing else', (place, settings) => {
  const names = [...KEYS, ...settings];
  expect(offeredIn(place).sort()).toEqual(names.sort());
  expect(names.filter((name) => !docsOf(place, name))).toEqual([]);
});

test.each<Place>(['keyframe', 'keyframeInSelector'])('%s: offers properties and actions', (place) => {
  expect(offeredIn(place)).toEqual(expect.arrayContaining(['opacity', 'y', 'onDown', 'attr', 'ease']));
  expect(offeredIn(place)).not.toContain('topBottom');
});

test.each<Place>(['writtenKey', 'writtenKeyInSelector'])('%s: hovering explains the key', (place) => {
  const { documentation } = service.getQuickInfoAtPosition(file, cursorOf(place))!;
  expect(ts.displayPartsToString(documentation)).toBe("When the element's top meets the viewport's centre.");
});
