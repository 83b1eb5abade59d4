import { createRef } from 'react';
import { builtinAnimator, SparkScroll as ReadyMade } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { byId, scrollTo } from '../../support/frames.js';
import { advised } from '../../support/mode.js';
import { FADE, mount, opacity, Page, watched } from '../../support/page.js';

const fail = () => {
  throw new Error('boom');
};

test.each<[string, RegExp, object, object?]>([
  [
    'a misspelt formula',
    advised(/"topBotom\+5"/, /Did you mean "topBottom"/),
    { timeline: { ...FADE, 'topBotom+5': { x: 1 } } },
  ],
  ['a bad offset', /"topTop\+1em".*unknown key/, { timeline: { ...FADE, 'topTop+1em': 0 } }],
  ['a name from the prototype', /"constructor".*unknown key/, { timeline: { ...FADE, constructor: 0 } }],
  ['a keyframe that is text', /"5".*object/, { timeline: { ...FADE, 5: 'x' } }],
  [
    "a timeline's ease",
    advised(/"ease".*easeOutQaud/, /"easeOutQuad"/),
    { timeline: { ...FADE, ease: 'easeOutQaud' } },
  ],
  ["a value's ease", /"topTop".*nope/, { timeline: { ...FADE, topTop: { opacity: [1, 'nope'] } } }],
  ['a misspelt property', advised(/"5".*opacty/, /"opacity"/), { timeline: { ...FADE, 5: { opacty: 1 } } }],
  ['a bad value', /"5".*width.*wide/, { timeline: { ...FADE, 5: { width: 'wide' } } }],
  ['NaN', /"1500".*opacity.*NaN/, { timeline: { ...FADE, 1500: { opacity: NaN } } }],
  ['an event attribute', /"5".*onclick/, { timeline: { ...FADE, 5: { attr: { onclick: 'x' } } } }],
  ['a handler that is text', /"5".*onDown.*function/, { timeline: { ...FADE, 5: { onDown: 'x' } } }],
  ['a handler that throws', /"5".*boom/, { timeline: { ...FADE, 5: { 'onDown,onUp': fail } } }],
  ['a callback that throws', /callback.*boom/, { callback: fail }],
  [
    'a formula that throws',
    /"mine".*boom/,
    { timeline: { ...FADE, mine: { opacity: 1 } } },
    { formulas: { mine: fail } },
  ],
  [
    'a formula that gives NaN',
    /"mine".*NaN/,
    { timeline: { ...FADE, mine: { opacity: 1 } } },
    { formulas: { mine: () => NaN } },
  ],
  ['a negative duration', /duration.*-1/, { spark: { duration: -1 } }],
  ['a delay of NaN', /delay.*NaN/, { spark: { delay: NaN } }],
  ['a bad axis', /axis.*z/, { spark: { axis: 'z' } }],
  ['a bad reducedMotion', /reducedMotion.*sometimes/, { spark: { reducedMotion: 'sometimes' } }],
  ['an unknown option', advised(/smoth/, /"smooth"/), { spark: { smoth: 1 } }],
  ['an unknown range key', /range.*topBotom/, { spark: { range: ['topBotom', 'topTop'] } }],
  ['a range of one key', advised(/range/, /two keys/), { spark: { range: ['topTop'] } }],
  ['a container that is text', /container/, { spark: { container: '#page' } }],
])('%s is reported once, and the rest works', async (_, message, props, options) => {
  const { SparkScroll, errors, invalidate } = watched(options);
  const ui = () => (
    <Page>
      <SparkScroll.h1 id="box" className="a" style={{ margin: 0 }} timeline={FADE} {...props} />
    </Page>
  );
  const { rerender } = await mount(ui());
  for (const position of [1400, 0, 1600]) await scrollTo(position);
  rerender(ui());
  invalidate();
  expect(errors).toEqual([expect.stringMatching(message)]);
  expect(errors[0]).toContain('spark-scroll: <h1#box.a>');
  expect(opacity()).toBeCloseTo(0.5);
  expect(byId('box').getAttributeNames()).toEqual(['id', 'class', 'style']);
});

test('a container that does not scroll is named, and the document stands in', async () => {
  const { SparkScroll, errors } = watched();
  const container = createRef<HTMLElement>();
  await mount(
    <Page>
      <main ref={container}>
        <SparkScroll id="box" timeline={FADE} spark={{ container }} />
      </main>
    </Page>,
  );
  await scrollTo(1600);
  expect(errors).toEqual([expect.stringMatching(/<main> does not scroll/)]);
  expect(opacity()).toBeCloseTo(0.5);
});

test.each([10_000, 10_001])('a timeline of %d keys', async (length) => {
  const { SparkScroll, errors } = watched({ setup: { debug: false } });
  const timeline = Object.fromEntries(
    Array.from({ length }, (_, index) => [index / 4, { opacity: index / 10_000 }]),
  );
  await mount(
    <Page>
      <SparkScroll id="box" timeline={timeline} />
    </Page>,
  );
  await scrollTo(1250);
  expect([opacity(), errors]).toEqual(
    length > 10_000 ? [1, [expect.stringContaining('10,000')]] : [expect.closeTo(0.5), []],
  );
});

test.each(['instance', 'update', 'checkValue'])(
  'an animator whose %s throws stops no other element',
  async (method) => {
    const instance = () => Object.assign(builtinAnimator.instance(), { [method]: fail });
    const { SparkScroll, errors } = watched({ animator: { instance, [method]: fail } });
    await mount(
      <Page>
        <SparkScroll timeline={FADE} />
        <ReadyMade id="box" timeline={FADE} />
      </Page>,
    );
    await scrollTo(1600);
    expect(errors).toEqual([expect.stringContaining('boom')]);
    expect(opacity()).toBeCloseTo(0.5);
  },
);

test('reports go to the console by default, and when onError itself throws', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { SparkScroll } = watched({ onError: fail });
  const timeline: any = { ...FADE, nope: 0 };
  await mount(
    <Page>
      <ReadyMade timeline={timeline} />
      <SparkScroll id="box" timeline={timeline} />
    </Page>,
  );
  expect(error.mock.calls.map(([first]) => first.message)).toEqual([
    expect.stringContaining('nope'),
    expect.stringContaining('nope'),
  ]);
  expect(opacity()).toBe(0);
});

test('values stay text', async () => {
  const markup = '"><img src=x>';
  await mount(<ReadyMade id="box" timeline={{ 0: { attr: { title: markup } } }} />);
  expect([byId('box').title, document.images.length]).toEqual([markup, 0]);
});
