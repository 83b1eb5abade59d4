import { createSpark, SparkScroll } from 'spark-scroll-react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, matrixOf, scrollTo, until } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { RISE, soon, styleOf } from '../../../support/scroll.js';

isolateFeature('tweens', { alsoUses: ['compositor', 'timed', 'stagger'] });

const Scripted = createSpark({ compositor: false }).SparkScroll;
const natives = (id = 'box') => byId(id).getAnimations();
const page = (spark: object, timeline: any = RISE) => (
  <Page>
    <SparkScroll id="box" style={BOX} timeline={timeline} spark={spark} />
  </Page>
);

const delayOf = ({ effect }: Animation) => effect!.getTiming().delay!;
const beginOf = (animation: Animation) => (animation.startTime as number) + delayOf(animation);

function countWrites() {
  let writes = 0;
  const observer = new MutationObserver((records) => (writes += records.length));
  observer.observe(byId('box'), { attributes: true });
  onTestFinished(() => observer.disconnect());
  return () => writes;
}

test('a timed reveal plays with no frame and no write of ours', async () => {
  await mount(page({ duration: 60_000 }));
  await scrollTo(1300);
  await frames(5);
  const frame = window.requestAnimationFrame.bind(window);
  const [before, writes, request] = [opacity(), countWrites(), vi.spyOn(window, 'requestAnimationFrame')];
  for (let count = 0; count < 10; count++) await new Promise(frame);
  expect([natives().length, writes(), request.mock.calls.length]).toEqual([1, 0, 0]);
  expect(opacity()).toBeGreaterThan(before);
});

test.each([{}, { once: true }, { autoplay: true }, { delay: 30 }])(
  'with %j it releases its styles at rest',
  async (spark) => {
    await mount(page({ duration: 50, ...spark }));
    await scrollTo(1300);
    await soon(() => expect([natives(), byId('box').style.cssText]).toEqual([[], 'height: 200px;']), 300);
  },
);

test('a delay and a stagger are native too, and hold the first keyframe', async () => {
  const cards = [...'ab'].map((id) => (
    <SparkScroll
      key={id}
      id={id}
      style={{ height: 10 }}
      timeline={RISE}
      spark={{ duration: 100, delay: 30_000, stagger: 500 }}
    />
  ));
  await mount(<Page>{cards}</Page>);
  await scrollTo(1300);
  const [a, b] = [...'ab'].map((id) => beginOf(natives(id)[0]!));
  expect([b! - a!, opacity('b'), matrixOf(byId('b')).f]).toEqual([expect.closeTo(500, 0), 0, 40]);
});

test('it turns back from where it is, also after a measurement', async () => {
  await mount(page({ duration: 20_000 }, FADE));
  await scrollTo(1300);
  await until(() => opacity() > 0.02);
  const seen = [opacity()];
  for (const change of [() => window.dispatchEvent(new Event('resize')), () => window.scrollTo(0, 0)]) {
    const time = performance.now();
    change();
    await frames();
    expect(Math.abs(opacity() - seen.at(-1)!)).toBeLessThan((performance.now() - time + 150) / 20_000);
    seen.push(opacity());
  }
  expect(natives()).toHaveLength(1);
  await until(() => opacity() < seen.at(-1)!);
});

test.each(['linear', 'easeOutBack', 'easeOutBounce', 'elastic', 'steps(4)', (t: number) => t ** 3])(
  'with the ease %s, it shows what script would',
  async (ease) => {
    const timeline: any = { ease, 0: { opacity: 0, y: 100 }, 1: { y: 30 }, 4: { opacity: 1, y: 0 } };
    const scrubbed: any = { ease, 1000: timeline[0], 1500: timeline[1], 3000: timeline[4] };
    await mount(
      <Page>
        <SparkScroll id="box" timeline={timeline} spark={{ duration: 200_000, autoplay: true }} />
        <Scripted id="script" timeline={scrubbed} />
      </Page>,
    );
    for (const share of [0.1, 0.33, 0.61, 0.9]) {
      await scrollTo(1000 + 2000 * share);
      const [animation] = natives();
      animation!.currentTime = delayOf(animation!) + 200_000 * share;
      expect(opacity()).toBeCloseTo(opacity('script'), 1.7);
      expect(matrixOf(byId('box')).f).toBeCloseTo(matrixOf(byId('script')).f, 0);
    }
  },
);

test('script draws what the compositor cannot, beside it', async () => {
  await mount(
    page(
      { duration: 20_000 },
      { topBottom: { opacity: 0, textIndent: 0 }, topTop: { opacity: 1, textIndent: 100 } },
    ),
  );
  await scrollTo(1300);
  await until(() => opacity() > 0.01);
  expect(natives()).toHaveLength(1);
  expect(parseFloat(styleOf().textIndent) / 100).toBeCloseTo(opacity(), 1);
  expect(parseFloat(styleOf().textIndent)).toBeGreaterThan(0);
});

test('every reveal is drawn from its start, which WebKit misses one time in three without care', async () => {
  for (let round = 0; round < 8; round++) {
    const { unmount } = await mount(page({ duration: 20_000 }));
    await scrollTo(1300);
    await soon(() => expect(opacity()).toBeGreaterThan(0));
    unmount();
    await scrollTo(0);
  }
});

test('a reveal is drawn when its delay ends within a slow first frame', async () => {
  for (let round = 0; round < 6; round++) {
    const { unmount } = await mount(page({ duration: 5000, delay: round % 2 ? 10 : 0 }));
    await frames(4);
    // WebKit keeps the time that is read here until the next frame.
    const slowUntil = Number(document.timeline.currentTime) + 40;
    window.scrollTo(0, 1300);
    while (performance.now() < slowUntil);
    await soon(() => expect(opacity()).toSatisfy((drawn) => drawn > 0.02 && drawn < 1));
    unmount();
    await scrollTo(0);
  }
});

test('script takes over when the page cancels the animation', async () => {
  await mount(page({ duration: 20_000 }));
  await scrollTo(1300);
  await until(() => opacity() > 0.01);
  natives()[0]!.cancel();
  await soon(() => expect(+byId('box').style.opacity).toBeGreaterThan(0.01));
});

test.runIf('ScrollTimeline' in window)(
  'script writes nothing while the browser follows the scroll, and catches up when that ends',
  async () => {
    const { rerender } = await mount(page({}, FADE));
    await scrollTo(1300);
    await frames(5);
    const writes = countWrites();
    for (const position of [1400, 1500, 1600]) await scrollTo(position);
    expect([writes(), opacity()]).toEqual([0, expect.closeTo(0.5)]);
    rerender(page({ once: true }, FADE));
    expect([natives(), byId('box').style.opacity]).toEqual([[], '0.5']);
  },
);
