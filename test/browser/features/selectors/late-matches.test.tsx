import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { frames, scrollTo, until } from '../../../support/frames.js';
import { mount, opacity, Page } from '../../../support/page.js';

isolateFeature('selectors', { alsoUses: ['timed'] });

const IN = { from: { opacity: 0, y: 20 }, to: 'own' } as const;
const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: 'own' } as const;

const rows = (count: number, props: (index: number) => object = () => ({})) =>
  Array.from({ length: count }, (_, index) => (
    <li key={index} id={`row${index}`} style={{ height: 40 }} {...props(index)}>
      Row {index}
    </li>
  ));

describe('matches that arrive after a once host has played', () => {
  test.each([
    ['timed', IN, { duration: 50, trigger: 'topCenter', once: true }],
    ['scrubbed', RISE, { once: true }],
  ])('enter before the trigger too, and the others stay: %s', async (_, timeline, spark: any) => {
    const list = (count: number) => (
      <Page>
        <SparkScroll.ul timeline={{ '& li': timeline }} spark={spark}>
          {rows(count)}
        </SparkScroll.ul>
      </Page>
    );
    const { rerender } = await mount(list(1));
    await frames(3);
    await scrollTo(1700);
    await until(() => opacity('row0') === 1, 120);
    await scrollTo(1300);
    rerender(list(3));
    await until(() => {
      expect(opacity('row0')).toBe(1);
      return opacity('row2') === 1;
    }, 120);
  });

  test('wait with a host that has not', async () => {
    const list = (count: number) => (
      <Page>
        <SparkScroll.ul timeline={{ '& li': IN }} spark={{ duration: 20, trigger: 'topCenter', once: true }}>
          {rows(count)}
        </SparkScroll.ul>
      </Page>
    );
    const { rerender } = await mount(list(1));
    await scrollTo(1300);
    rerender(list(2));
    await frames(8);
    expect(opacity('row1')).toBe(0);
  });
});
