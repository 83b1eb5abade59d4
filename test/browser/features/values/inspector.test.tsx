import { computed, each, fit, SparkScroll, spread } from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { SparkInspector } from 'spark-scroll-react/inspector';
import { expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { frames, scrollTo } from '../../../support/frames.js';
import { mount } from '../../../support/page.js';
import { collectReasons, handedOver, settled } from '../../css/support.js';
import { enter, named, opened, plotted, texts } from '../../inspector/panel.js';
import { items, list, near, toOwn, xs } from './support.js';

isolateFeature('values', { alsoUses: ['selectors', 'css-entry'] });

collectReasons();

async function inspect(Scroll: any, from: object) {
  await mount(
    <>
      {list(Scroll, toOwn(from), items(3))}
      <SparkInspector />
    </>,
  );
  await settled();
  await opened();
  await scrollTo(1600);
  await frames();
}

test.each([
  ['the main entry', SparkScroll],
  ['/css', Css.SparkScroll],
])('on %s, it shows the call and its results, and takes an edit of it', async (_, Scroll) => {
  await inspect(Scroll, { x: spread(40, 120), opacity: 0 });
  expect(named('x').value).toBe('spread(40, 120)');
  expect(named('x').scrollWidth).toBeLessThanOrEqual(named('x').clientWidth);
  expect(texts('.resolved')).toEqual(['gives 40, 80, 120']);
  expect(texts('[data-name="x"] .stop')).toEqual(['40 …', 'own']);
  expect(plotted('x')!.value).toBeCloseTo(20, 0);

  await enter('opacity', '0.5');
  if (Scroll !== SparkScroll) await handedOver();
  expect(xs()).toEqual(near([20, 40, 60]));
  await enter('x', 'each([10, -10])');
  expect(xs()).toEqual(near([5, -5, 5]));
  await enter('x', 'each([])');
  expect(texts('.problem')).toEqual([expect.stringContaining('each() needs a list')]);
  expect(xs()).toEqual(near([5, -5, 5]));
});

test('measured values are shown as measured, and outlast edits of their ease and key', async () => {
  await inspect(SparkScroll, { ...fit('#above'), x: computed(({ rect }) => rect.width), opacity: each([0]) });
  expect(named('x').placeholder).toBe('set in code');
  expect(texts('.resolved').slice(0, 1)).toEqual(['computed() gives 200']);
  expect(texts('.resolved')).toContain('fit() gives 100');
  expect(texts('[data-name="x"] .stop')).toEqual(['200', 'own']);

  await enter('Ease of x', 'spring({ bounce: 0.2 })');
  expect(named('Ease of x').value).toMatch(/^linear\(0, /);
  await enter('Ease of x', 'ease');
  expect(named('Ease of x').value).toBe('ease');
  await enter('Key', 'topCenter');
  expect(xs()).toEqual(near([200, 200, 200]));
});
