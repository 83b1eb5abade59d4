import { createRef } from 'react';
import { SparkScroll, useScrollProgress } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, scrollTo } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { mount, opacity } from '../../../support/page.js';
import { listenTo } from '../../../support/scroll.js';

isolateFeature('still-page', { alsoUses: ['progress-hooks'] });

const main = createRef<HTMLElement>();
const TIMELINE = { scrollStart: { opacity: 0 }, scrollEnd: { opacity: 1 } };

const Bar = (spark: any) => <SparkScroll id="bar" timeline={TIMELINE} spark={spark} />;
const Hook = (options: any) => void useScrollProgress(options);

const app = (bar: any, { height = 700, content = 1700, below = 0 } = {}) => (
  <div style={{ paddingBottom: below }}>
    {bar}
    <main ref={main} style={{ height, overflow: 'auto' }}>
      <div id="content" style={{ height: content }} />
    </main>
  </div>
);

describe.runIf(DEVELOPMENT).each([
  ['an element', Bar],
  ['a hook', Hook],
])('%s beside a scrolling <main>', (_, Follower: any) => {
  const ADVICE = [expect.stringMatching(/"spark.container".*does not scroll.*<main/)];

  test('is told of container', async () => {
    const warnings = listenTo('warn');
    await mount(app(<Follower />));
    expect(warnings()).toEqual(ADVICE);
  });

  test('is told when content that came later is scrolled', async () => {
    const warnings = listenTo('warn');
    await mount(app(<Follower />, { content: 0 }));
    expect(warnings()).toEqual([]);
    byId('content').style.height = '1700px';
    await scrollTo(500, main.current!);
    expect(warnings()).toEqual(ADVICE);
  });

  test.each([
    ['with a container', { container: main }, {}],
    ['where the page scrolls', {}, { below: 2000 }],
    ['where the panel is small', {}, { height: 200 }],
  ])('hears nothing %s', async (_, options, layout) => {
    const warnings = listenTo('warn');
    await mount(app(<Follower {...options} />, layout));
    await scrollTo(500, main.current!);
    expect(warnings()).toEqual([]);
  });
});

test('with that container, the bar follows it', async () => {
  await mount(app(<Bar container={main} />));
  await scrollTo(500, main.current!);
  expect(opacity('bar')).toBeCloseTo(0.5);
});
