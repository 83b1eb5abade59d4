// Counts work, not time.
import { render } from '@testing-library/react';
import { Profiler } from 'react';
import { builtinAnimator, createSpark, SparkScroll } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { frames, scrollTo } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { ANIMATORS, mount } from '../../../support/page.js';

const cards = (
  Card: any,
  count: number,
  timeline: object = { topBottom: { opacity: 0, y: 50 }, centerCenter: { opacity: 1, y: 0 } },
) => (
  <div
    style={{ display: 'grid', gridTemplateColumns: 'repeat(4, 1fr)', gridAutoRows: 200, paddingBottom: 800 }}
  >
    {Array.from({ length: count }, (_, index) => (
      <Card key={index} timeline={timeline} />
    ))}
  </div>
);

async function layouts() {
  await cdp().send('Performance.enable');
  const { metrics } = await cdp().send('Performance.getMetrics');
  return metrics.find(({ name }: any) => name === 'LayoutCount')!.value;
}

test.each(ANIMATORS)(
  'a mount of 1,000 elements takes at most 3 layouts, with the %s animator',
  async (_, create) => {
    await frames();
    const before = await layouts();
    await mount(cards(create().SparkScroll, 1000));
    const count = (await layouts()) - before;
    expect(count).toBeGreaterThan(0);
    expect(count).toBeLessThanOrEqual(3);
  },
);

test('a mount writes each value once to the elements that wait for their range', async () => {
  const written: Node[] = [];
  const observer = new MutationObserver((records) => written.push(...records.map(({ target }) => target)));
  observer.observe(document.body, { subtree: true, attributeFilter: ['style'] });
  const { container } = await mount(cards(SparkScroll, 100));
  await frames(20);
  observer.disconnect();
  const last = container.firstElementChild!.lastElementChild;
  // Its opacity, and its transform.
  expect(written.filter((target) => target === last)).toHaveLength(2);
});

test('measuring 1,000 elements that animate layout takes at most 3 layouts', async () => {
  await mount(cards(SparkScroll, 1000, { topBottom: { marginTop: 50 }, topTop: { marginTop: 0 } }));
  const before = await layouts();
  window.dispatchEvent(new Event('resize'));
  expect((await layouts()) - before).toBeLessThanOrEqual(3);
});

test.each([100, 4000])(
  'a frame draws only the elements in range, of %d, and renders nothing',
  async (count) => {
    let drawn = 0;
    const instance = () => {
      const real = builtinAnimator.instance();
      return {
        addActor: real.addActor.bind(real),
        update: (position: number) => (drawn++, real.update(position)),
      };
    };
    const onRender = vi.fn();
    await mount(
      <Profiler id="cards" onRender={onRender}>
        {cards(createSpark({ animator: { instance } }).SparkScroll, count)}
      </Profiler>,
    );
    await scrollTo(2020);
    drawn = 0;
    await scrollTo(2040);
    // A range of 500px holds three rows here.
    expect(drawn).toBe(12);
    if (DEVELOPMENT) expect(onRender).toHaveBeenCalledTimes(1);
  },
);

test.each(ANIMATORS)('nothing runs at rest, with the %s animator', async (_, create) => {
  const frame = window.requestAnimationFrame.bind(window);
  render(
    cards(create().SparkScroll, 20, {
      topBottom: { marginTop: 50, opacity: 0 },
      topTop: { marginTop: 0, opacity: 1 },
    }),
  );
  await scrollTo(500);
  await frames(30);
  const spies = [
    vi.spyOn(window, 'requestAnimationFrame'),
    vi.spyOn(window, 'setInterval'),
    vi.spyOn(window, 'getComputedStyle'),
  ];
  for (let index = 0; index < 20; index++) await new Promise(frame);
  expect(spies.flatMap((spy): unknown[] => spy.mock.calls)).toEqual([]);
});
