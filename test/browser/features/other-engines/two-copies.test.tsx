import * as first from 'spark-scroll-react';
import * as second from 'virtual:second-copy';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, matrixOf, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { comesToRest } from '../../../support/work.js';
import { resize } from '../../../support/scroll.js';

isolateFeature('other-engines');

test('the second copy shares no engine with the first', () => {
  expect(second.invalidate).not.toBe(first.invalidate);
  expect(second.SparkPin).not.toBe(first.SparkPin);
});

describe.each<[string, any, any]>([
  ['the same copy', first, first],
  ['the second copy', first, second],
  ['the first copy', second, first],
])('a fade of %s', (_, outer, inner) => {
  test.each([true, false])(
    'is measured without what moves its parent (compositor: %s)',
    async (compositor) => {
      const Parent = outer.createSpark({ compositor }).SparkScroll;
      const Child = inner.createSpark({ compositor }).SparkScroll;
      await mount(
        <Page>
          <Parent id="parent" timeline={{ 0: { y: 100 }, 4000: { y: 500 } }}>
            <Child id="box" style={BOX} timeline={FADE} />
          </Parent>
        </Page>,
      );
      await scrollTo(1600);
      expect(opacity()).toBeCloseTo(0.5);
      await resize();
      inner.invalidate();
      expect(await comesToRest()).toBe(true);
      expect(opacity()).toBeCloseTo(0.5);
      expect(matrixOf(byId('parent')).f).toBeCloseTo(260, 0);
    },
  );
});
