import * as React from 'react';
import { SparkScroll, useScrollProgress, useScrollValue } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { mount, Page } from '../../support/page.js';
import { comesToRest } from '../../support/work.js';
import { soon } from '../../support/scroll.js';

const { Activity, useEffect, useLayoutEffect } = React;

describe.each([false, true])('with StrictMode %s, scrollTo at mount', (reactStrictMode) => {
  test.each([
    ['an effect', useEffect, false],
    ['a layout effect', useLayoutEffect, false],
    ["a child's effect", useEffect, true],
    ["a child's layout effect", useLayoutEffect, true],
  ])('scrolls from %s, and returns nothing to React', async (_, useAnyEffect, isInChild) => {
    const results = new Set();
    function useMiddle(progress: any) {
      useAnyEffect(() => void (progress && results.add(progress.scrollTo(0.5))), [progress]);
      return null;
    }
    const Child = ({ progress }: any) => useMiddle(progress);
    function App() {
      const progress = useScrollProgress();
      useMiddle(!isInChild && progress);
      return <Page>{isInChild && <Child progress={progress} />}</Page>;
    }
    await mount(<App />, { reactStrictMode });
    expect(scrollY).toBe(2100);
    expect([...results]).toEqual([undefined]);
  });
});

test.runIf(Activity)(
  'a hook that an Activity hides in mid-scroll has no velocity, then or later',
  async () => {
    let progress: any;
    function Speed() {
      progress = useScrollProgress();
      return <output id="speed">{useScrollValue(({ velocity }) => velocity)}</output>;
    }
    const page = (mode: 'visible' | 'hidden') => (
      <Page>
        <Activity mode={mode}>
          <Speed />
        </Activity>
      </Page>
    );
    const { rerender } = await mount(page('visible'));
    await vi.waitUntil(
      async () => {
        window.scrollBy(0, 20);
        await frames(1);
        if (progress.get().velocity <= 0) return false;
        rerender(page('hidden'));
        return true;
      },
      { interval: 1, timeout: 10_000 },
    );
    await comesToRest();
    expect(progress.get().velocity).toBe(0);
    rerender(page('visible'));
    await comesToRest();
    expect([progress.get().velocity, byId('speed').textContent]).toEqual([0, '0']);
  },
);

describe.each([
  ['down, a feed that grows', [1000, 1100], 8000, 1],
  ['up, a feed that shrinks', [1100, 1000], 3000, -1],
])('after scrolling %s', (_, positions, height, direction) => {
  test.each(['a hook', 'onUpdate'])('leaves the direction of %s alone', async (follower) => {
    let state: any;
    const hear = (next: any) => (state = next);
    function Hook() {
      const progress = useScrollProgress();
      useEffect(() => progress.subscribe(hear), [progress]);
      return null;
    }
    const bar = <SparkScroll timeline={{ scrollStart: 0, scrollEnd: 0 }} spark={{ onUpdate: hear }} />;
    await mount(<Page>{follower === 'a hook' ? <Hook /> : bar}</Page>);
    for (const position of positions) await scrollTo(position);
    byId('page').style.height = `${height}px`;
    await soon(() => expect(state.ratio).toBeCloseTo(scrollY / (height - 800), 3));
    expect(state.direction).toBe(direction);
    await scrollTo(scrollY - 50 * direction);
    expect(state.direction).toBe(-direction);
  });
});
