import fc from 'fast-check';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import * as Main from 'spark-scroll-react';
import { SparkPin, SparkProxy, SparkScroll } from 'spark-scroll-react/css';
import { afterEach, expect, test, vi } from 'vitest';
import * as Server from '../../../src/entries/css-server.js';

afterEach(() => vi.restoreAllMocks());
const silenced = () => vi.spyOn(console, 'error').mockImplementation(() => {});

const FADE = { topBottom: { opacity: 0 }, topTop: { opacity: 1 } };
const cssIn = (html: string) =>
  [...html.matchAll(/<style[^>]*>([^]*?)<\/style>/g)].map(([, css]) => css).join('');
const hrefsIn = (html: string) => /data-href="([^"]*)"/.exec(html)![1].split(' ');

test('each distinct timeline gets one sheet, in the head', () => {
  const html = renderToString(
    <html>
      <body>
        <SparkScroll.p timeline={FADE} />
        <SparkScroll.h1 timeline={structuredClone(FADE)} />
        <SparkScroll.p timeline={{ ...FADE, ease: 'easeOutQuad' }} />
      </body>
    </html>,
  );
  const [head, body] = html.split('</head>');
  expect(hrefsIn(head)).toHaveLength(2);
  expect(body).toMatch(
    /^<body><p data-spark="(\w+)"><\/p><h1 data-spark="\1"><\/h1><p data-spark="\w+"><\/p>(<!--\w+-->)*<\/body>/,
  );
});

const page = ({ SparkScroll, SparkProxy, SparkPin }: any) => (
  <SparkProxy.main proxyId="stage">
    <SparkPin length="200vh" top={20} id="pin">
      <SparkScroll.h1 timeline={FADE}>Title</SparkScroll.h1>
    </SparkPin>
  </SparkProxy.main>
);

test('Server Components and client components write the same HTML', () => {
  expect(renderToString(page(Server))).toBe(renderToString(page({ SparkScroll, SparkProxy, SparkPin })));
});

test("the main entry's HTML has no trace of it", () => {
  expect(renderToString(page(Main))).toBe(
    '<main><div id="pin"><div data-spark-held="" style="position:sticky;top:20px;display:flow-root"><h1>Title</h1></div>' +
      '<div style="height:200vh"></div></div></main>',
  );
});

test('an element with nothing to draw is a plain tag', () => {
  expect(renderToString(<SparkScroll timeline={FADE} spark={{ disabled: true }} />)).toBe('<div></div>');
  expect(renderToString(<SparkScroll timeline={null} />)).toBe('<div></div>');
});

test("a nonce goes to the sheets, where it has to match React's own", async () => {
  const error = vi.spyOn(console, 'error');
  const ui = (
    <SparkPin nonce="abc">
      <SparkProxy nonce="abc" proxyId="stage" />
      <SparkScroll nonce="abc" timeline={FADE} />
    </SparkPin>
  );
  const html = await text(renderToPipeableStream(ui, { nonce: { style: 'abc' } }).pipe(new PassThrough()));
  expect(html.match(/<\w+ [^>]*nonce="abc"/g)).toEqual(['<style nonce="abc"']);
  expect(hrefsIn(html)).toHaveLength(3);
  expect(cssIn(html)).toContain('animation-range');
  expect(error).not.toHaveBeenCalled();
});

test.each([{ length: -5 }, { length: '50%' }, { length: 'long' }, { top: NaN }])(
  'a server reports the pin %o',
  (props) => {
    const error = silenced();
    expect(renderToString(<Server.SparkPin {...props}>Text</Server.SparkPin>)).toContain('Text');
    expect(String(error.mock.calls[0])).toContain(
      `SparkPin "${Object.keys(props)}": cannot be "${Object.values(props)}"`,
    );
  },
);

const uses = (written: string) => [
  { timeline: { 0: { color: written }, 9: { color: 'red' } } },
  { timeline: { 0: { x: written }, 9: { x: 0 } } },
  { timeline: { 0: { [written]: 0 }, 9: { [written]: 1 } }, spark: { duration: 9, autoplay: true } },
  { timeline: { ...FADE, ease: written } },
  { timeline: { ...FADE, [written]: { opacity: 1 } } },
  { timeline: FADE, spark: { media: written } },
  { timeline: FADE, proxy: written, proxyId: written },
];

test('a value such as "}</style><script>" never reaches a sheet', () => {
  silenced();
  for (const props of uses('}</style><script>')) {
    expect(renderToString(<SparkScroll {...(props as any)} />)).not.toMatch(/script>|}<\/style><s/);
  }
});

test('no text leaves a bracket, a string or a comment open, or adds a declaration', () => {
  silenced();
  const pieces = fc.constantFrom(
    ...'{ } ( ) [ ] ; " \' \\ /* */ & @ ! < url( </style> red 1px , :'.split(' '),
    '\n',
    ' ',
  );
  fc.assert(
    fc.property(fc.array(pieces, { minLength: 1, maxLength: 5 }), (parts) => {
      for (const props of uses(parts.join(''))) {
        const css = cssIn(renderToString(<SparkScroll {...(props as any)} />)).replace(
          /\[data-spark[\w-]*(="\w+"|~=\w+)?\]|syntax:"<number>";inherits:false;/g,
          '',
        );
        expect(css).not.toMatch(/["'\\&[\]\n]|\/\*|<\/|url\(|;(?!animation|--_?spark)/);
        let rest = css.replace(/[^(){}]/g, '');
        while (/\(\)|{}/.test(rest)) rest = rest.replace(/\(\)|{}/g, '');
        expect(rest).toBe('');
      }
    }),
    { seed: 15, numRuns: 200 },
  );
});

test('a server reports a misspelt key once, since its HTML may get no script', () => {
  const error = silenced();
  const ui = <SparkScroll.h2 timeline={{ ...FADE, topCentre: { x: 5 } } as any}>Text</SparkScroll.h2>;
  expect(renderToString([ui, ui].map((each, key) => <div key={key}>{each}</div>))).toContain('Text');
  expect(error.mock.calls.map(String)).toEqual([
    expect.stringMatching(/<h2> "topCentre": unknown key.*topCenter/),
  ]);
});
