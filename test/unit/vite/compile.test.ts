import { each, spread, spring } from 'spark-scroll-react/css';
import { fadeIn, slideIn } from 'spark-scroll-react/effects';
import { sparkScroll } from '../../../src/entries/vite.js';
import { describe, expect, test } from 'vitest';
import { compiler } from '../../../src/css/compiler.js';
import { timelineKey } from '../../../src/css/precompiled.js';
import { compileModule } from '../../../src/vite/compile/compile-module.js';
import { reportOf } from '../../../src/vite/compile/report.js';
import { HOSTS, read } from './support.js';

const IMPORTS = `import { SparkScroll, SparkText, SparkProxy, SparkPin } from 'spark-scroll-react/css';\n`;
const timeline = { from: { opacity: 0, y: -40 }, to: 'own' };
const T = `{ from: { opacity: 0, y: -40 }, to: 'own' }`;
const OTHER = `{ from: { opacity: 0.5 }, to: 'own' }`;

/** Source, and the props that its one element gets when it runs. */
const CONSTANT: [string, any][] = [
  [`<SparkScroll timeline={${T}} className={unknown} />`, { timeline }],
  [`const A = ${T} as const; <SparkScroll.h1 timeline={A} />`, { timeline }],
  [`export const A = (${T} satisfies Timeline); <SparkScroll.h1 timeline={A!} />`, { timeline }],
  [`const f = () => <SparkScroll timeline={A} />; const A = ${T};`, { timeline }],
  [`import { SparkScroll as S } from 'spark-scroll-react/css'; <S.p timeline={${T}} />`, { timeline }],
  [`import * as css from 'spark-scroll-react/css'; <css.SparkScroll.p timeline={${T}} />`, { timeline }],
  [`const A = ${OTHER}; function f() { const A = ${T}; return <SparkScroll timeline={A} />; }`, { timeline }],
  [
    `const Y = -40, A = { from: { opacity: 0, y: Y }, to: 'own' }; (Y) => <SparkScroll timeline={A} />`,
    { timeline },
  ],
  [`const ALL = { rise: [${T}] }; <SparkScroll timeline={ALL.rise[0]} />`, { timeline }],
  [
    `const B = { opacity: 0 }; <SparkScroll timeline={{ ['fr' + 'om']: { ...B, y: -20 * 2 }, to: \`o\${'wn'}\` }} />`,
    { timeline },
  ],
  [`const P = { timeline: ${T}, id: 'a' }; <SparkScroll timeline={unknown} {...P} />`, { timeline }],
  [`const P = { timeline: ${OTHER} }; <SparkScroll {...P} timeline={${T}} />`, { timeline }],
  [
    `<SparkScroll timeline={${T}} spark={{ duration: 300, once: true }} proxy="stage" />`,
    { timeline, spark: { duration: 300, once: true }, proxy: 'stage' },
  ],
  [
    `import { each } from 'spark-scroll-react'; const XS = [1, 2]; <SparkScroll timeline={{ to: { x: each(XS) } }} />`,
    { timeline: { to: { x: each([1, 2]) } } },
  ],
  [`<SparkText timeline={${T}}>{unknown}</SparkText>`, { timeline, by: 'word' }],
  [`<SparkText.h1 by="letter" timeline={${T}} />`, { timeline, by: 'letter' }],
  [
    `import { fadeIn as f } from 'spark-scroll-react/effects'; <SparkScroll timeline={f(0.5)} />`,
    { timeline: fadeIn(0.5) },
  ],
  [
    `import { each, spread as s, spring } from 'spark-scroll-react/css';
     <SparkText timeline={{ from: { x: each([-9, 9]), y: s(0, 40) }, to: 'own', ease: spring({ bounce: 0.5 }) }} />`,
    {
      timeline: { from: { x: each([-9, 9]), y: spread(0, 40) }, to: 'own', ease: spring({ bounce: 0.5 }) },
      by: 'word',
    },
  ],
  [
    `import * as fx from 'spark-scroll-react/effects'; <SparkScroll timeline={fx.slideIn('l')} />`,
    { timeline: slideIn('l') },
  ],
  [
    `type P = ComponentProps<typeof SparkScroll.p>; a.SparkScroll = { SparkText: 1 }; <SparkScroll timeline={${T}} />`,
    { timeline },
  ],
];

/** Source, and a part of the reason. */
const NOT_CONSTANT = [
  [`const A = ${T}; (A) => <SparkScroll timeline={A} />`, '`A` is not constant'],
  [`const A = ${T}; ({ b: [{ A = 1 }] }) => <SparkScroll timeline={A} />`, '`A` is not constant'],
  [
    `const A = ${T}; function f() { if (b) { var A = b; } return <SparkScroll timeline={A} />; }`,
    '`A` is not',
  ],
  [`const A = ${T}; for (const A of b) <SparkScroll timeline={A} />`, '`A` is not constant'],
  [`const A = ${T}; try {} catch (A) { <SparkScroll timeline={A} /> }`, '`A` is not constant'],
  [`let A = ${T}; <SparkScroll timeline={A} />`, '`A` is not constant'],
  [`const A = { B }, B = { A }; <SparkScroll timeline={A} />`, 'is not constant'],
  [`const A = ${T}; A.from.y++; <SparkScroll timeline={A} />`, '`A` is changed'],
  [`const A = ${T}, F = A.from; Object.assign(F, b); <SparkScroll timeline={A} />`, '`A` is changed'],
  [`import { A } from './a'; <SparkScroll timeline={A} />`, '`A` comes from another module'],
  [`(props) => <SparkScroll timeline={${T}} {...props} />`, 'a spread could give it'],
  [`(props) => <SparkScroll {...props} timeline={${T}} />`, 'a spread could give it'],
  [`<SparkScroll timeline={${T}} spark={{ delay }} />`, '`delay` is not constant'],
  [`<SparkScroll timeline={{ get from() { throw 1; } }} />`, 'is not constant'],
  [`<SparkScroll timeline={{ __proto__: ${T} }} />`, 'is not constant'],
  [`<SparkScroll timeline={{ from: { x: '' + { toString() {} } } }} />`, 'is not constant'],
  [`const A = {}; <SparkScroll timeline={A.constructor} />`, '`A.constructor` is not constant'],
  [`const fadeIn = () => (${T}); <SparkScroll timeline={fadeIn()} />`, '`fadeIn()` is a call'],
  [
    `import { fadeIn } from 'spark-scroll-react/effects'; (fadeIn) => <SparkScroll timeline={fadeIn()} />`,
    'is a call',
  ],
  [`<SparkScroll timeline={${T}} proxy="a&amp;b" />`, 'has an entity'],
  [`<SparkText by={by} timeline={${T}} />`, '`by` is not constant'],
  [`<SparkProxy proxyId={id} />`, '`id` is not constant'],
  [`const Title = SparkScroll.h1;`, 'other than as a JSX tag'],
  [`export default { SparkText };`, 'other than as a JSX tag'],
  [`export { SparkScroll as Fade } from 'spark-scroll-react/css';`, 'other than as a JSX tag'],
  [`export { SparkScroll };`, 'other than as a JSX tag'],
  [`export * from 'spark-scroll-react/css';`, 'other than as a JSX tag'],
  [`await import('spark-scroll-react/css');`, 'other than as a JSX tag'],
  [`import * as css from 'spark-scroll-react/css'; use(css);`, 'other than as a JSX tag'],
];

const NEEDS_ENGINE = [
  [`<SparkScroll timeline={${T}} callback={() => unknown} />`, 'it has a callback'],
  [`function go() {} <SparkScroll timeline={{ topTop: { onDown: go } }} />`, 'it has the action "onDown"'],
  [`<SparkScroll timeline={${T}} spark={{ smooth: 200 }} />`, 'it has the option "smooth"'],
  [
    `<SparkScroll timeline={{ topBotom: { opacity: 0 } }} />`,
    'there is a mistake at "topBotom": unknown key',
  ],
  [`<SparkScroll.path timeline={${T}} />`, 'it is inside an SVG'],
  [`<SparkText by="line" timeline={${T}} />`, 'only script can tell its lines'],
  [
    `<SparkScroll timeline={{ '#pricing topCenter': { x: 0 }, 900: { x: 9 } }} />`,
    'measured on another element',
  ],
  [`<SparkScroll timeline={{ topBottom: { height: 0 }, topCenter: 'own' }} />`, '"height"'],
  ...[
    ['random', '{ x: random(0, 9) }'],
    ['computed', '{ x: computed(() => unknown) }'],
    ['fit', "fit('#slot')"],
  ].map(([name, keyframe]) => [
    `import { ${name} } from 'spark-scroll-react'; <SparkScroll timeline={{ from: ${keyframe}, to: 'own' }} />`,
    `it has a value from ${name}()`,
  ]),
  [`<SparkPin slide {...rest} />`, 'it slides'],
  [`<SparkPin top="center" />`, 'only script can find its middle'],
];

describe.each(Object.entries(HOSTS))('on %s', (_, host) => {
  const compile = async (code: string) => compileModule(await read(host, IMPORTS + code));

  test.each(CONSTANT)('%s gets the sheet that it would get in the browser', async (code, props) => {
    const { sheets, findings } = await compile(code);
    expect(findings).toEqual([]);
    const { css, id } = compiler.timelineSheet(props, undefined)!;
    expect([...sheets]).toEqual([[timelineKey(props), expect.objectContaining({ css, id })]]);
  });

  test.each(NOT_CONSTANT)('%s keeps the compiler', async (code, reason) => {
    const { sheets, findings } = await compile(code);
    expect(findings).toMatchObject([{ line: 2, needs: 'compiler', reason: expect.stringContaining(reason) }]);
    expect(sheets.size).toBe(0);
  });

  test.each(NEEDS_ENGINE)('%s needs the engine, and no compiler', async (code, reason) => {
    const { findings } = await compile(code);
    expect(findings).toMatchObject([{ line: 2, needs: 'engine', reason: expect.stringContaining(reason) }]);
  });

  test.each([
    `(SparkScroll) => <SparkScroll.p timeline={unknown} />`,
    `import { SparkScroll as Main } from 'spark-scroll-react'; <Main timeline={unknown} />`,
    `export type { Timeline } from 'spark-scroll-react/css'; const Pin = SparkPin, name = 'spark-scroll-react/css';`,
  ])('%s is none of our business', async (code) => {
    expect(await compile(code)).toEqual({ sheets: new Map(), findings: [] });
  });

  test('the report names file and line, also after characters of several bytes', async () => {
    const { findings } = await compile(
      `// ${'😀é'.repeat(40)}\r\n\r\n<SparkScroll.h1\n  timeline={rise} />\n\n\n`,
    );
    expect(reportOf(new Map([['/app/src/hero.tsx?client', findings]]), '/app')).toContain(
      '\n  src/hero.tsx:4  <SparkScroll.h1> needs the compiler, because `rise` is not constant.',
    );
  });

  test('options that need the engine are listed beside a timeline that needs the compiler, with advice', async () => {
    const reportOn = async (props) =>
      reportOf(new Map([['/a.tsx', (await compile(`<SparkScroll ${props} />`)).findings]]), '/');
    expect(await reportOn('timeline={rise} spark={{ smooth: 100 }}')).toMatch(
      /needs the compiler.*\n.*needs the engine, because it has the option "smooth".\n.*`const` of the same file/,
    );
    expect(await reportOn('timeline={rise} spark={{ duration: 300, once: true }}')).not.toContain('engine');
    expect(await reportOn(`timeline={${T}} spark={{ smooth: 100 }}`)).not.toContain('compiler');
  });

  test('a syntax error is left for Vite to report', async () => {
    expect(await read(host, `${IMPORTS}<SparkScroll`)).toBeUndefined();
  });
});

test('props that compile differently have different keys', () => {
  const values = [undefined, null, NaN, Infinity, 0, '0', () => {}, {}, [], new Date(0)];
  const keys = values.map((x) => timelineKey({ timeline: { from: { x } } }));
  expect(new Set(keys).size).toBe(values.length);
});

test.each([
  [{ strcit: true }, 'has no option "strcit"'],
  [{ strict: 'yes' }, '"strict" has to be true or false'],
  [true, 'takes an object'],
])('sparkScroll(%j) names its mistake', (options: any, message) => {
  expect(() => sparkScroll(options)).toThrow(message);
});
