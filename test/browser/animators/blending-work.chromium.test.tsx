// Counts what asking the browser costs a scrolling page.
import { createSpark } from 'spark-scroll-react';
import { expect, onTestFinished, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { byId, matrixOf, scrollTo } from '../../support/frames.js';
import { BOX, mount, Page } from '../../support/page.js';
import { animators } from './harness.js';

async function layouts() {
  await cdp().send('Performance.enable');
  const { metrics } = await cdp().send('Performance.getMetrics');
  return metrics.find(({ name }: any) => name === 'LayoutCount')!.value;
}

/** Scrolls 20 cards through a timeline in 8 frames, and counts layouts and the elements added meanwhile. */
async function scrollThrough(animator: any, from: object, to: object) {
  const { SparkScroll } = createSpark({ animator });
  const timeline: any = { topBottom: from, topTop: to };
  const { unmount } = await mount(
    <Page>
      {Array.from({ length: 20 }, (_, index) => (
        <SparkScroll.div key={index} id={`card${index}`} style={{ ...BOX, height: 20 }} timeline={timeline} />
      ))}
    </Page>,
  );
  let added = 0;
  const observer = new MutationObserver((records) => {
    added += records.filter(({ addedNodes }) => addedNodes.length).length;
  });
  observer.observe(document, { childList: true, subtree: true });
  onTestFinished(() => observer.disconnect());
  const before = await layouts();
  for (let top = 1250; top <= 1600; top += 50) await scrollTo(top);
  const counts = {
    layouts: (await layouts()) - before,
    added,
    drawn: byId('card0').style.cssText,
    scale: matrixOf(byId('card0')).a,
  };
  unmount();
  await scrollTo(0);
  return counts;
}

test.each(animators)('%s asks once for a whole list, and lays nothing out', async (name, animator) => {
  // Answers are kept, so each animator gets a pair of its own.
  const end = 40 + 8 * animators.findIndex(([other]) => other === name);
  const from = { backgroundPosition: 'left top' };
  const counts = await scrollThrough(animator, from, { backgroundPosition: `${end}px top` });
  expect(counts).toMatchObject({ layouts: 0, added: 1 });
  expect(counts.drawn).toContain(`${end / 2}px`);
});

test('a relative pair is asked once for each element, and lays nothing out', async () => {
  const [from, to] = ['left top', '2em top'].map((backgroundPosition) => ({ backgroundPosition }));
  expect(await scrollThrough(undefined, from, to)).toMatchObject({ layouts: 0, added: 20 });
});

test('asking about related transform functions lays nothing out', async () => {
  const [from, to] = ['translateY(41px) scale(.5)', 'translate3d(0, 0, 0) scale(1)'];
  const counts = await scrollThrough(undefined, { transform: from }, { transform: to });
  expect(counts).toMatchObject({ layouts: 0, added: 1 });
  expect(counts.scale).toBeCloseTo(0.75);
});

test('the browser is not asked about the common pairs', async () => {
  const from = { opacity: 0, transform: 'none', filter: 'blur(8px)', boxShadow: 'none', color: 'red' };
  const to = {
    opacity: 1,
    transform: 'translateY(2em) scale(2)',
    filter: 'none',
    boxShadow: '0 4px 8px var(--shade, black)',
    color: '#00f',
  };
  expect((await scrollThrough(undefined, from, to)).added).toBe(0);
});
