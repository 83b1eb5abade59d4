import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { byId, matrixOf, scrollTo, until } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { DRAWERS, listenTo, soon } from '../../../support/scroll.js';

const IN = { from: { opacity: 0, y: 20 }, to: 'own' } as const;

describe('a key on an #id that is hidden', () => {
  const page = (Spark: any, timeline: object) => (
    <Page>
      <div id="side" hidden />
      <Spark.div id="box" style={BOX} timeline={timeline} />
    </Page>
  );

  test.each(DRAWERS)(
    'leaves the element readable until it shows, drawn by %s',
    async (_, { SparkScroll }) => {
      await mount(page(SparkScroll, { topBottom: { opacity: 0, y: 40 }, '#side topCenter': 'own' }));
      await scrollTo(1400);
      expect([opacity(), matrixOf(byId('box')).f]).toEqual([1, 0]);
      byId('side').hidden = false;
      await soon(() => expect(opacity()).toBeCloseTo(0.5, 2));
      byId('side').hidden = true;
      await soon(() => expect([opacity(), matrixOf(byId('box')).f]).toEqual([1, 0]));
    },
  );

  test.each([
    ['visibility', { visibility: 'hidden' }, 'visible'],
    ['transform', { scale: 0 }, 'none'],
    ['transform', { x: '-100vw' }, 'none'],
    ['filter', { filter: 'blur(12px)' }, 'none'],
    ['clip-path', { clipPath: 'inset(0 100% 0 0)' }, 'none'],
    ['height', { height: 0 }, '200px'],
    ['opacity', { opacity: 0.8 }, '0.8'],
  ])('releases %s at %o only if that hides', async (css, keyframe, expected) => {
    await mount(page(SparkScroll, { topBottom: keyframe, '#side topCenter': 'own' }));
    await scrollTo(1400);
    expect(getComputedStyle(byId('box')).getPropertyValue(css)).toBe(expected);
  });
});

describe('keys in reverse order', () => {
  const tall = (spark: object) => (
    <Page>
      <SparkScroll.div id="box" style={{ height: 1000 }} timeline={IN} spark={spark} />
    </Page>
  );

  test('a trigger pair plays between its keys', async () => {
    await mount(tall({ duration: 50, trigger: ['bottomBottom', 'topTop'] }));
    await scrollTo(2100);
    await until(() => opacity() === 1, 120);
    await scrollTo(2250);
    await until(() => opacity() === 0, 120);
  });

  test('a range plays backwards, with a warning', async () => {
    const warnings = listenTo('warn');
    await mount(tall({ range: ['bottomBottom', 'topTop'] }));
    await scrollTo(2050);
    expect(opacity()).toBeCloseTo(0.75, 2);
    expect(warnings(/spark.range.*backwards/)).toHaveLength(DEVELOPMENT ? 1 : 0);
  });
});
