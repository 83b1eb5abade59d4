import { act, render } from '@testing-library/react';
import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { scrollTo, until } from '../../../support/frames.js';
import { mount, opacity, Page } from '../../../support/page.js';
import { BUILT_IN } from '../../../support/scroll.js';

isolateFeature('stagger', { alsoUses: ['compositor', 'timed', 'selectors'] });

const IN = { from: { opacity: 0, y: 20 }, to: 'own' } as const;

const rows = (count: number, props: (index: number) => object = () => ({})) =>
  Array.from({ length: count }, (_, index) => (
    <li key={index} id={`row${index}`} style={{ height: 40 }} {...props(index)}>
      Row {index}
    </li>
  ));

describe('a stagger in milliseconds', () => {
  /** At 1700 the first 12 rows are in view, and the list has just set off. */
  async function start(children: unknown, stagger: unknown = 100) {
    const pass = driveClock();
    await act(async () =>
      render(
        <Page style={{ height: 10_000 }}>
          <SparkScroll.ul
            style={{ margin: 0 }}
            timeline={{ '& li': { ...IN, stagger } } as any}
            spark={{ duration: 200, trigger: 'topCenter' }}
          >
            {children as any}
          </SparkScroll.ul>
        </Page>,
      ),
    );
    pass(200);
    jump(1700);
    return pass;
  }
  const shown = (...indices: number[]) => indices.map((index) => +opacity(`row${index}`).toFixed(1));

  test('gives hidden matches no turn', async () => {
    const pass = await start(rows(103, (index) => ({ hidden: index < 100 })));
    pass(200);
    expect(shown(100, 101, 102)).toEqual([1, 0.5, 0]);
  });

  test('starts with those in view, when the first in turn are not', async () => {
    const pass = await start(rows(150), { each: 100, from: 'end' });
    pass(200);
    expect(shown(12, 11, 10)).toEqual([1, 0.5, 0]);
  });

  test('keeps the turns of those below the view, until the user scrolls to them', async () => {
    const pass = await start(rows(150));
    pass(500);
    expect(shown(3, 4, 20, 100)).toEqual([1, 0.5, 0, 0]);
    jump(6000);
    pass(300);
    expect(shown(100, 101, 102)).toEqual([1, 0.5, 0]);
  });

  test.each(BUILT_IN)(
    'has what is scrolled to enter on the real clock, drawn by %s',
    async (_, { SparkScroll }) => {
      await mount(
        <Page at={0} style={{ height: 10_000 }}>
          <SparkScroll.ul
            timeline={{ '& li': { ...IN, stagger: 1000 } }}
            spark={{ duration: 50, trigger: 'topBottom' }}
          >
            {rows(150)}
          </SparkScroll.ul>
        </Page>,
      );
      await scrollTo(4020);
      await until(() => opacity('row100') === 1, 120);
      expect(opacity('row115')).toBe(0);
    },
  );
});
