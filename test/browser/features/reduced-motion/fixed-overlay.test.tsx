import { describe, expect, test, vi } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, scrollTo } from '../../../support/frames.js';
import { ANIMATORS, mount, opacity, Page } from '../../../support/page.js';
import { css } from '../../../support/scroll.js';
import { comesToRest } from '../../../support/work.js';

isolateFeature('hold-still');

const LIFT = { 0: { y: '0%' }, 800: { y: '-100%' } };

describe.each(ANIMATORS)('under reduced motion, with the %s animator', (_, create) => {
  const { SparkScroll } = create();
  const ui = (timeline: any, style?: object) => (
    <Page>
      <SparkScroll
        id="box"
        style={{ position: 'fixed', inset: 0, ...style }}
        timeline={timeline}
        spark={{ reducedMotion: 'always' }}
      />
    </Page>
  );

  test.each([
    ['a curtain jumps out of the way', LIFT, {}, [800, 800, 0, 0, 800]],
    ['one with a transition too', LIFT, { transition: 'all 9s' }, [800, 800, 0, 0, 800]],
    ['one that closes jumps in', { 0: { y: '-100%' }, 800: { y: '0%' } }, {}, [0, 0, 800, 800, 0]],
    ['one behind the page holds still', LIFT, { zIndex: -1 }, [800, 800, 800, 800, 800]],
    ['a header holds still', LIFT, { height: 60 }, [60, 60, 60, 60, 60]],
    ['a backdrop holds still', { 0: { y: '0%' }, 800: { y: '-20%' } }, {}, [800, 800, 800, 800, 800]],
  ])('%s', async (_, timeline, style, expected) => {
    await mount(ui(timeline, style));
    const bottoms = [];
    for (const position of [0, 300, 500, 3000, 100]) {
      await scrollTo(position);
      bottoms.push(Math.round(byId('box').getBoundingClientRect().bottom) + 0);
    }
    expect(bottoms).toEqual(expected);
  });

  test.each([
    ['#above { position: relative; z-index: 1 }', 800],
    ['#above { position: relative; z-index: 1 } #box { z-index: 2 }', 0],
    ['#above { position: relative }', 0],
    ['#page { position: absolute; z-index: -1; width: 100% }', 0],
  ])('under %s its bottom ends at %d', async (rules, bottom) => {
    css(rules);
    await mount(ui(LIFT));
    await scrollTo(900);
    expect(byId('box').getBoundingClientRect().bottom).toBeCloseTo(bottom);
  });

  test("an overlay's fade goes on", async () => {
    await mount(ui({ 0: { y: '0%', opacity: 1 }, 800: { y: '-100%', opacity: 0 } }));
    await scrollTo(200);
    expect([opacity(), byId('box').getBoundingClientRect().top]).toEqual([expect.closeTo(0.75), 0]);
    await scrollTo(600);
    expect([opacity(), byId('box').getBoundingClientRect().top]).toEqual([expect.closeTo(0.25), -800]);
  });
});

test.each(ANIMATORS)(
  'a large fixed element with a transition comes to rest, with the %s animator',
  async (_, create) => {
    const { SparkScroll } = create();
    await mount(
      <Page>
        <SparkScroll
          id="box"
          style={{ position: 'fixed', inset: 0, transition: 'opacity 40ms, transform 40ms' }}
          timeline={{ 0: { y: 40, opacity: 0 }, 400: 'own' }}
          spark={{ reducedMotion: 'always' }}
        />
      </Page>,
    );
    await scrollTo(800);
    await comesToRest();
    const onRun = vi.fn();
    byId('box').addEventListener('transitionend', onRun);
    byId('box').className = 'any';
    expect(await comesToRest()).toBe(true);
    expect(onRun).not.toHaveBeenCalled();
  },
);
