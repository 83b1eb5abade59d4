// Each report and warning leads to its element, and in development builds names the component that rendered it.
import { forwardRef, memo } from 'react';
import { SparkScroll, sparkScrollFactory, useScrollProgress, useSparkScroll } from 'spark-scroll-react';
import { SparkScroll as Compiled } from 'spark-scroll-react/css';
import { expect, test, vi } from 'vitest';
import { byId, scrollTo } from '../../support/frames.js';
import { DEVELOPMENT } from '../../support/mode.js';
import { BOX, FADE, mount, opacity, Page, watched } from '../../support/page.js';
import { listenTo } from '../../support/scroll.js';

const BAD: any = { ...FADE, nope: 0 };

function callsTo(method: 'warn' | 'error') {
  const spy = vi.spyOn(console, method).mockImplementation(() => {});
  return () => spy.mock.calls.filter(([first]) => String(first).includes('spark-scroll:'));
}

const Card = sparkScrollFactory(
  forwardRef<HTMLDivElement>(function Card(_, ref) {
    return <div id="box" ref={ref} />;
  }),
);

function Hooked() {
  return <div id="box" ref={useSparkScroll(BAD)} />;
}

test.each([
  ['a component', () => <SparkScroll id="box" timeline={BAD} />, ''],
  ['a wrapped component', () => <Card timeline={BAD} />, 'in Card, '],
  ['a hook', () => <Hooked />, 'in Hooked, '],
  ['/css', () => <Compiled id="box" timeline={BAD} />, ''],
])('the report of %s comes with its element', async (_, content, inner) => {
  vi.spyOn(console, 'info').mockImplementation(() => {});
  const calls = callsTo('error');
  const Sparkline = memo(function Sparkline() {
    return content();
  });
  const Home = () => (
    <Page>
      <Sparkline />
    </Page>
  );
  await mount(<Home />);
  await expect.poll(calls).toHaveLength(1);
  const [error, element] = calls()[0]!;
  expect(element).toBe(byId('box'));
  expect(error.element).toBe(byId('box'));
  // The test's bundler may number a name that is taken.
  const components = /\(in .*\)$/.exec(error.message)?.[0].replace(/\d/g, '');
  expect(components).toBe(DEVELOPMENT ? `(${inner}in Sparkline, in Home)` : undefined);
});

test('onError gets one error, which has the element and can still be made into JSON', async () => {
  const onError = vi.fn();
  const { SparkScroll } = watched({ onError });
  await mount(<SparkScroll id="box" timeline={BAD} />);
  expect(onError.mock.calls).toEqual([[expect.any(Error)]]);
  const [error] = onError.mock.calls[0]!;
  expect(error.element).toBe(byId('box'));
  expect(JSON.stringify(error)).toBe('{}');
});

test.runIf(DEVELOPMENT)(
  "a warning about a match comes with the match, and names its host's component",
  async () => {
    const calls = callsTo('warn');
    const timeline: any = { '& b': { [-9]: { x: -9 }, 0: { x: 0 } } };
    const Article = () => (
      <SparkScroll
        timeline={timeline}
        dangerouslySetInnerHTML={{ __html: '<b id="box" class="5%off">a</b>' }}
      />
    );
    await mount(<Article />);
    // "%%" is how a console is given a "%" that starts no placeholder.
    expect(calls()).toEqual([
      [expect.stringMatching(/<b#box\.5%%off> .*inline.* \(in Article\)$/), byId('box')],
    ]);
  },
);

test('a hook that follows the whole page reports with no component of others', async () => {
  const errors = listenTo('error');
  function Bar() {
    useScrollProgress({ axis: 'z' as any });
    return null;
  }
  await mount(<Bar />);
  expect(errors()).toEqual([expect.stringMatching(/<html> "spark.axis".*\.$/)]);
});

test.each([
  ['<title>', <title>Page</title>],
  ['<style>', <style>{'#box { margin: 0 }'}</style>],
  [
    'a <style> that React 19 hoists',
    <style href="box" precedence="low">
      {'#box { margin: 0 }'}
    </style>,
  ],
  ['<meta>', <meta name="topic" content="boxes" />],
  ['<script>', <script type="application/ld+json">{'{}'}</script>],
])('a component that starts with %s has its first visible element animated', async (_, metadata) => {
  const warnings = listenTo('warn');
  listenTo('error');
  const Section = sparkScrollFactory(() => (
    <>
      {metadata}
      <div id="box" style={BOX} />
      <div id="next" style={BOX} />
    </>
  ));
  await mount(
    <Page>
      <Section timeline={FADE} />
    </Page>,
  );
  await scrollTo(1600);
  expect([opacity(), opacity('next'), warnings()]).toEqual([expect.closeTo(0.5), 1, []]);
});
