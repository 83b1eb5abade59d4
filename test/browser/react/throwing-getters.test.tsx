import { SparkScroll } from 'spark-scroll-react';
import { SparkScroll as CssScroll } from 'spark-scroll-react/css';
import { describe, expect, test, vi } from 'vitest';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import { listenTo } from '../../support/scroll.js';

const throwing = (name: string, rest: object) =>
  Object.defineProperty({ ...rest }, name, {
    enumerable: true,
    get() {
      const error = new Error('no value today');
      // React's development build reads changed props for its profiler, and would not survive that by itself.
      if (!/addObject\w*ToProperties/.test(error.stack!)) throw error;
    },
  });

describe.each<[string, any]>([
  ['the main entry', SparkScroll],
  ['/css', CssScroll],
])('with %s, a getter that throws', (_, Spark) => {
  const page = (props: object) => (
    <Page>
      <Spark id="bad" timeline={FADE} spark={{ once: false }} {...props} />
      <Spark id="box" style={BOX} timeline={FADE} />
    </Page>
  );

  describe.each([
    ['a key', () => ({ timeline: throwing('topTop', FADE) })],
    ['a value', () => ({ timeline: { ...FADE, topTop: throwing('opacity', {}) } })],
    ['an option', () => ({ spark: throwing('once', {}) })],
  ])('for %s', (_, bad) => {
    test.each(['at mount', 'in a later render'])('is reported %s, and the rest work', async (when) => {
      vi.spyOn(console, 'info').mockImplementation(() => {});
      const errors = listenTo('error');
      const { rerender } = await mount(page(when === 'at mount' ? bad() : {}));
      rerender(page(bad()));
      await frames();
      rerender(page(bad()));
      await scrollTo(1600);
      expect(byId('bad')).not.toBeNull();
      await vi.waitFor(() => expect(errors(/no value today/)).toHaveLength(1), 10_000);
      expect(opacity()).toBeCloseTo(0.5);

      rerender(page({}));
      await expect.poll(() => opacity('bad')).toBeCloseTo(0.5);
    });
  });
});
