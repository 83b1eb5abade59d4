import { render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, opacityOf, until } from '../../../support/frames.js';
import { BOX, opacity, Page } from '../../../support/page.js';
import { BUILT_IN } from '../../../support/scroll.js';

isolateFeature('first-paint', { alsoUses: ['compositor', 'selectors', 'stagger'] });

const ENTER = { from: { opacity: 0 }, to: 'own' };

function work(ms: number) {
  const end = performance.now() + ms;
  while (performance.now() < end);
}

describe.each(BUILT_IN)('drawn by %s', (_, { SparkScroll, invalidate }) => {
  test.each([
    ['autoplay', { autoplay: true }, () => {}],
    ['a trigger that is passed', {}, () => {}],
    ['autoplay, and a measurement in between', { autoplay: true }, invalidate],
  ])('an entrance with %s starts at the first paint', async (_, spark, after) => {
    render(
      <Page at={0}>
        <SparkScroll id="box" style={BOX} timeline={ENTER} spark={{ duration: 10_000, ...spark }} />
      </Page>,
    );
    work(300);
    const began = performance.now();
    after();
    await frames(3);
    expect(opacity() * 10_000).toBeLessThan(performance.now() - began + 50);
    await until(() => opacity() > 0);
  });

  test('one that is shorter than the work is still seen, with its stagger', async () => {
    render(
      <SparkScroll
        id="box"
        timeline={{ '& p': { ...ENTER, stagger: 150 } }}
        spark={{ duration: 100, autoplay: true }}
      >
        <p>a</p>
        <p>b</p>
      </SparkScroll>,
    );
    work(300);
    await frames(1);
    const last = byId('box').lastElementChild!;
    expect(opacityOf(last)).toBe(0);
    await until(() => opacityOf(last) === 1);
  });
});
