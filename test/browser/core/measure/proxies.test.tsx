import { createSpark, SparkProxy, SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { frames, scrollTo } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { listenTo, soon } from '../../../support/scroll.js';

describe('a proxyId that is used twice means the nearest', () => {
  const Proxy = (props: any) => <SparkProxy proxyId="part" style={BOX} {...props} />;
  const Box = ({ id }: { id: string }) => <SparkScroll id={id} proxy="part" timeline={FADE} />;
  const SHAPES = {
    'an ancestor': (id: string) => (
      <Proxy>
        <Box id={id} />
      </Proxy>
    ),
    'an earlier sibling': (id: string) => [<Proxy key="proxy" />, <Box key="box" id={id} />],
    'a later cousin': (id: string) => (
      <>
        <div>
          <Box id={id} />
        </div>
        <div>
          <Proxy />
        </div>
      </>
    ),
  };
  const twice = (first: any, second: any) => (
    <Page>
      <section style={{ height: 1500 }}>{first}</section>
      <section>{second}</section>
    </Page>
  );

  test('in the staggered reveal', async () => {
    const List = ({ id }: { id: string }) => (
      <SparkProxy.ul proxyId="list" style={{ margin: 0 }}>
        <SparkScroll.li
          id={id}
          proxy="list"
          spark={{ duration: 30 }}
          timeline={{ topCenter: { opacity: 0, y: 20 }, topTop: { opacity: 1, y: 0 } }}
        />
      </SparkProxy.ul>
    );
    await mount(twice(<List id="a" />, <List id="b" />));
    await scrollTo(1700);
    await soon(() => expect([opacity('a'), opacity('b')]).toEqual([1, 0]));
    await scrollTo(3200);
    await soon(() => expect([opacity('a'), opacity('b')]).toEqual([1, 1]));
  });

  test.each(Object.entries(SHAPES))('when it is %s', async (_, shape) => {
    await mount(twice(shape('a'), shape('b')), { reactStrictMode: true });
    await scrollTo(1600);
    expect([opacity('a'), opacity('b')]).toEqual([expect.closeTo(0.5), 0]);
    await scrollTo(2900);
    expect([opacity('a'), opacity('b')]).toEqual([1, expect.closeTo(0.25)]);
  });

  test('when one is inside the other', async () => {
    await mount(
      <Page>
        <Proxy>
          <Box id="outer" />
          <div style={{ height: 200 }} />
          <Proxy>
            <Box id="inner" />
          </Proxy>
        </Proxy>
      </Page>,
    );
    await scrollTo(1600);
    expect([opacity('outer'), opacity('inner')]).toEqual([expect.closeTo(0.5), expect.closeTo(0.25)]);
  });

  test('while the other copy comes and goes', async () => {
    const shape = SHAPES['an earlier sibling'];
    const { rerender } = await mount(twice(shape('a'), null));
    await scrollTo(1600);
    for (const second of [shape('b'), null]) {
      rerender(twice(shape('a'), second));
      await frames();
      expect(opacity('a')).toBeCloseTo(0.5);
    }
  });
});

describe('a proxy that names none', () => {
  const page = (Spark: any, proxy: string) => (
    <Page>
      <Spark.SparkScroll id="box" style={BOX} proxy={proxy} timeline={FADE} />
      <Spark.SparkProxy proxyId="hero" />
    </Page>
  );

  test('is named in one warning, and the element is its own anchor', async () => {
    const warnings = listenTo('warn');
    await mount(page(createSpark(), 'heroe'), { reactStrictMode: true });
    await scrollTo(1600);
    await soon(() => expect(warnings(/heroe/)).toHaveLength(DEVELOPMENT ? 1 : 0), 90);
    expect(opacity()).toBeCloseTo(0.5);
  });

  test.each([
    ['one that comes later in the same commit', 'hero', {}],
    ['an instance with debug off', 'heroe', { setup: { debug: false } }],
  ])('is not said of %s', async (_, proxy, options) => {
    const warnings = listenTo('warn');
    await mount(page(createSpark(options), proxy), { reactStrictMode: true });
    await scrollTo(1600);
    expect(warnings()).toEqual([]);
  });
});
