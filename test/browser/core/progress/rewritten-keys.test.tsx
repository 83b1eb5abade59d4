import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, mount, Page } from '../../../support/page.js';
import { css } from '../../../support/scroll.js';

const log: string[] = [];
const HANDLERS = { onDown: () => log.push('down'), onUp: () => log.push('up') };
const ACTIONS = { ...HANDLERS, 'downAddClass,upRemoveClass': 'seen' };

const page = (timeline: any) => (
  <Page>
    <SparkScroll id="box" className="card" timeline={timeline} />
  </Page>
);

describe('a key that is passed by 100px', () => {
  async function pass() {
    log.length = 0;
    css(`.card { height: ${BOX.height}px }`);
    const { rerender } = await mount(page({ 'topCenter+0': ACTIONS }));
    await scrollTo(1700);
    expect([log, byId('box').className]).toEqual([['down'], 'card seen']);
    return (timeline: any) => (rerender(page(timeline)), frames());
  }

  test.each(['topCenter+10', 'topCenter', 'topBottom', '1650'])(
    'fires nothing when it becomes %s, which is passed too',
    async (key) => {
      const rewrite = await pass();
      await rewrite({ [key]: ACTIONS });
      expect([log, byId('box').className]).toEqual([['down'], 'card seen']);
      await scrollTo(0);
      expect([log, byId('box').className]).toEqual([['down', 'up'], 'card']);
    },
  );

  test.each(['topCenter+200', 'topTop'])('fires up when it becomes %s, which lies ahead', async (key) => {
    const rewrite = await pass();
    await rewrite({ [key]: ACTIONS });
    expect([log, byId('box').className]).toEqual([['down', 'up'], 'card']);
    await scrollTo(2100);
    expect([log, byId('box').className]).toEqual([['down', 'up', 'down'], 'card seen']);
  });

  test('fires nothing when a key is written before it', async () => {
    const rewrite = await pass();
    await rewrite({ topTop: { opacity: 1 }, 'topCenter+0': ACTIONS });
    expect([log, byId('box').className]).toEqual([['down'], 'card seen']);
  });

  test.each([
    ['its class action is dropped', { 'topCenter+0': HANDLERS }, 'card'],
    ['the key is dropped', { topTop: { opacity: 1 } }, 'card'],
    ['the timeline is dropped', undefined, 'card'],
    [
      'its class is renamed',
      { 'topCenter+0': { ...ACTIONS, 'downAddClass,upRemoveClass': 'new' } },
      'card new',
    ],
  ])('loses its class when %s', async (_, timeline, className) => {
    const rewrite = await pass();
    await rewrite(timeline);
    expect(byId('box').className).toBe(className);
    expect(log.filter((way) => way === 'down')).toHaveLength(1);
  });
});
