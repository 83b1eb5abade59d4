import { useScrollValue } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { BOX, mount, Page } from '../../support/page.js';
import { soon } from '../../support/scroll.js';

const TIMELINE = { '#part topBottom': { count: 10 }, '#part topTop': { count: 90 } };

function Reading({ id, options }: any) {
  const state = useScrollValue(({ ratio, values }: any) => [ratio, values?.count].join(), options);
  return <p id={id}>{state}</p>;
}

const ui = (options: object, part: string, isFresh = false) => (
  <Page>
    {part && <div id="part" style={{ ...BOX, display: part }} />}
    <Reading id="old" options={options} />
    {isFresh && <Reading id="fresh" options={options} />}
  </Page>
);

test.each([
  ['keys', 'unmounts', { timeline: TIMELINE }, '', '0.5,50'],
  ['keys', 'is hidden', { timeline: TIMELINE }, 'none', '0.5,50'],
  ['smoothed keys', 'unmounts', { timeline: TIMELINE, smooth: 20 }, '', '0.5,50'],
  ['a range', 'unmounts', { range: ['#part topBottom', '#part topTop'] }, '', '0.5,'],
])(
  'a hook with %s on an #id that %s is as a fresh one, until that is back',
  async (_, __, options, part, value) => {
    const { rerender } = await mount(ui(options, 'block'));
    await scrollTo(1600);
    await soon(() => expect(byId('old').textContent).toBe(value));
    rerender(ui(options, part));
    await frames();
    rerender(ui(options, part, true));
    await soon(() => expect(byId('old').textContent).toBe(byId('fresh').textContent));
    expect(byId('old').textContent).toMatch(/^0,/);
    rerender(ui(options, 'block', true));
    await soon(() => expect(byId('old').textContent).toBe(value));
  },
);

test('with once it keeps what it has reached', async () => {
  const options = { timeline: TIMELINE, once: true };
  const { rerender } = await mount(ui(options, 'block'));
  await scrollTo(1600);
  rerender(ui(options, ''));
  await frames(4);
  expect(byId('old').textContent).toBe('0.5,50');
});
