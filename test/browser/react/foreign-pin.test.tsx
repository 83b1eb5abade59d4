// This file must not use the main entry's pin or hooks: the result may not depend on them.
import { SparkScroll } from 'spark-scroll-react';
import { SparkPin } from 'spark-scroll-react/css';
import { expect, test } from 'vitest';
import { scrollTo } from '../../support/frames.js';
import { mount, opacity, Page } from '../../support/page.js';
import { listenTo } from '../../support/scroll.js';

test.each([0, 100])('percent keys follow a pin of /css that holds %ipx from the top', async (top) => {
  const warnings = listenTo('warn');
  await mount(
    <Page>
      <SparkPin length={1000} top={top}>
        <SparkScroll
          id="box"
          style={{ height: 300 }}
          timeline={{ from: { opacity: 0 }, '80%': { opacity: 1 } }}
        />
      </SparkPin>
    </Page>,
  );
  for (const held of [0, 200, 400, 800]) {
    await scrollTo(2000 - top + held);
    expect(opacity()).toBeCloseTo(held / 800);
  }
  expect(warnings()).toEqual([]);
});
