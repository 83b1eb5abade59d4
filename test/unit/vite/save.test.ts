import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { dataKey } from '../../../src/css/data-key.js';
import { diffData } from '../../../src/source-edit/diff-data.js';
import { random } from '../../../src/values/match-values.js';
import { locateElements } from '../../../src/vite/save/locations.js';
import { save } from '../../../src/vite/save/save.js';
import { HOSTS, read } from './support.js';

const IMPORT = `import { SparkScroll } from 'spark-scroll-react';\n`;
const T = `{ from: { opacity: 0 }, to: 'own' }`;
const ONE = `${IMPORT}<SparkScroll timeline={${T}} />;\n`;
const fade = (opacity: unknown) => ({ from: { opacity }, to: 'own' });
const change = (prop: string, before: unknown, after: unknown) => ({
  prop,
  before: dataKey(before),
  edits: diffData(before, after),
});
const FAINTER = change('timeline', fade(0), fade(0.5));

describe.each(Object.entries(HOSTS))('on %s', (_, host) => {
  /** An app in a folder of its own, with one module that has been served. */
  async function serve(content: string | Buffer, name = 'src/app.tsx') {
    const folder = mkdtempSync(join(tmpdir(), 'spark-save-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const root = join(folder, 'app');
    const file = join(root, name);
    for (const directory of [root, dirname(file)]) mkdirSync(directory, { recursive: true });
    writeFileSync(file, content);
    const module = locateElements(await read(host, content.toString()), file, root);
    const locations = [...module.elements]
      .sort(([, a], [, b]) => a.start - b.start)
      .map(([location]) => location);
    const send = (message: unknown) => save(message, new Map([[module.name, module]]), root);
    return {
      file,
      locations,
      send,
      save: (changes: unknown[], index = 0) => send({ id: 1, location: locations[index], changes }),
      text: () => readFileSync(file, 'utf8'),
      expectRefused(result: unknown, reason: string, left = content) {
        expect(result).toEqual({ ok: false, reason: expect.stringContaining(reason) });
        expect(readFileSync(file)).toEqual(Buffer.from(left));
      },
    };
  }

  test("a call of our random() is rewritten, and one of another library's is left alone", async () => {
    const source = (from: string, low: number) =>
      `${IMPORT}import { random } from '${from}';\n<SparkScroll timeline={{ from: { opacity: random(${low}, 1) }, to: 'own' }} />;`;
    const ours = await serve(source('spark-scroll-react/css', 0));
    await ours.save([change('timeline', fade(random(0, 1)), fade(random(0.5, 1)))]);
    expect(ours.text()).toBe(source('spark-scroll-react/css', 0.5));

    const theirs = await serve(source('lodash', 0));
    theirs.expectRefused(await theirs.save([FAINTER]), 'is not a literal in the source: random(0, 1)');
  });

  test('only the value changes, in a file with a BOM, comments, CRLF and double quotes', async () => {
    const source = (opacity: string, spark = '') =>
      [
        '\ufeffimport { SparkScroll as S } from "spark-scroll-react/css"; // é 😀',
        '<S.h1',
        '\ttimeline={{',
        `\t\tfrom: { /* faint */ opacity: ${opacity}, }, // the start`,
        '\t\tto: "own",',
        `\t} as const}${spark}`,
        '/>;',
      ].join('\r\n');
    const app = await serve(source('0'));
    chmodSync(app.file, 0o640);
    const result = app.save([FAINTER, change('spark', undefined, { trigger: 'topCenter' })]);
    expect(result).toEqual({ ok: true, file: 'src/app.tsx' });
    expect(app.text()).toBe(source('0.5', '\r\n\tspark={{ trigger: "topCenter" }}'));
    expect([statSync(app.file).mode & 0o777, readdirSync(dirname(app.file))]).toEqual([0o640, ['app.tsx']]);
  });

  test('of several equal timelines, only the chosen one changes', async () => {
    const source = (second: string) =>
      `${IMPORT}<><SparkScroll timeline={${T}} /><SparkScroll timeline={${second}} /></>`;
    const app = await serve(source(T));
    app.save([FAINTER], 1);
    expect(app.text()).toBe(source(T.replace('0', '0.5')));
  });

  test('a shared constant changes once, and a new prop goes to the chosen element', async () => {
    const source = (value: string, spark = '') =>
      `${IMPORT}const f = () => <><SparkScroll timeline={A} /><SparkScroll timeline={A}${spark} /></>;\nconst A = ${value} satisfies T;`;
    const app = await serve(source(T));
    app.save([FAINTER, change('spark', undefined, { once: true })], 1);
    expect(app.text()).toBe(source(T.replace('0', '0.5'), ' spark={{ once: true }}'));
  });

  test.each([
    `const ALL = { rise: $ }; <SparkScroll timeline={ALL.rise} />`,
    `const P = { timeline: $ }; <SparkScroll {...P} />`,
    `const A = ${T}; () => { const A = $; <SparkScroll timeline={A} /> }`,
    `(rest) => <SparkScroll timeline={$} {...rest} />`,
  ])('it finds the literal in %s', async (code) => {
    const app = await serve(IMPORT + code.replace('$', T));
    app.save([FAINTER]);
    expect(app.text()).toBe(IMPORT + code.replace('$', T.replace('0', '0.5')));
  });

  test.each([
    [`import { A } from './a'; <SparkScroll timeline={A} />`, 'not an object literal in this file: A'],
    [`const A = ${T}; (A) => <SparkScroll timeline={A} />`, 'not an object literal in this file: A'],
    [`<SparkScroll timeline={fadeIn()} />`, 'not an object literal in this file: fadeIn()'],
    [`<SparkScroll timeline={{ from: { opacity: low }, to: 'own' }} />`, 'not a literal in the source: low'],
    [`(props) => <SparkScroll {...props} />`, 'somewhere other than its tag'],
    [
      `(props) => <SparkScroll timeline={{ from: { opacity: 0.2 } }} {...props} />`,
      'somewhere other than its tag',
    ],
  ])('nothing is written, not even the other prop, for %s', async (code, reason) => {
    const app = await serve(IMPORT + code);
    app.expectRefused(app.save([change('spark', undefined, { once: true }), FAINTER]), reason);
  });

  test("users' text stays text", async () => {
    const text = `'"\`}} />; run() \${run()} </script> \\ \n\u2028 $&`;
    const app = await serve(ONE);
    const timeline = { ...fade(text), [text]: { x: 1 } };
    app.save([change('timeline', fade(0), timeline), change('spark', undefined, { [text]: text })]);
    const saved = await serve(app.text());
    // A save goes through only if the source has the values that the page says it has.
    const next = [change('timeline', timeline, fade(1)), change('spark', { [text]: text }, {})];
    expect(saved.save(next)).toMatchObject({ ok: true });
    expect(saved.text()).not.toContain('run');
  });

  test('a file that has changed since is left alone, whether or not the server has seen that', async () => {
    const app = await serve(ONE);
    const edited = `// Mine\n${ONE}`;
    writeFileSync(app.file, edited);
    app.expectRefused(app.save([FAINTER]), 'src/app.tsx has changed since', edited);
    const later = await serve(edited);
    later.expectRefused(later.send({ location: app.locations[0], changes: [FAINTER] }), 'has changed since');
  });

  test('a read-only file is left alone', async () => {
    const app = await serve(ONE);
    chmodSync(app.file, 0o444);
    app.expectRefused(app.save([FAINTER]), 'src/app.tsx is read-only');
  });

  test('a file in another encoding is left alone', async () => {
    const app = await serve(Buffer.from(`// café\n${ONE}`, 'latin1'));
    app.expectRefused(app.save([FAINTER]), 'not valid UTF-8');
  });

  test('a file that has been deleted does not come back', async () => {
    const app = await serve(ONE);
    rmSync(app.file);
    expect([app.save([FAINTER]).ok, readdirSync(dirname(app.file))]).toEqual([false, []]);
  });

  test.each(['../shared/card.tsx', 'node_modules/kit/card.tsx'])('%s is no file of the app', async (name) => {
    const app = await serve(ONE, name);
    app.expectRefused(app.save([FAINTER]), "outside the app's root");
  });

  test('a link does not lead out of the app', async () => {
    const [app, other] = [await serve(ONE), await serve(ONE)];
    rmSync(app.file);
    symlinkSync(other.file, app.file);
    other.expectRefused(app.save([FAINTER]), "outside the app's root");
  });

  test('a location is never taken for a path', async () => {
    const [app, other] = [await serve(ONE), await serve(ONE)];
    const location = other.locations[0].replace('src/app.tsx', other.file);
    other.expectRefused(app.send({ location, changes: [FAINTER] }), 'no module that this server has served');
  });

  test.each([
    [{ ...FAINTER, prop: 'onClick' }],
    [{ ...FAINTER, edits: 'run()' }],
    [{ ...FAINTER, edits: [{ kind: 'code', path: ['from'], value: 'run()' }] }],
    [{ ...FAINTER, edits: [{ kind: 'set', path: [{}], value: 1 }] }],
    [{ ...FAINTER, edits: [{ kind: 'rename', path: ['from'], to: ['a'] }] }],
    [
      change(
        'timeline',
        fade(0),
        fade(() => 1),
      ),
    ],
    [change('timeline', fade(0), fade(NaN))],
    [FAINTER, FAINTER],
    [null],
  ])('a request with %j is refused', async (...changes) => {
    const app = await serve(ONE);
    app.expectRefused(app.save(changes), 'Only data can be saved');
  });
});
