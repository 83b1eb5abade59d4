import { SparkScroll } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';

test('a value at rest is not taken for its own style after its keys have moved', async () => {
  const page = (disabled: boolean) => (
    <Page>
      <SparkScroll id="box" style={BOX} timeline={FADE} spark={{ disabled }} />
    </Page>
  );
  const { rerender } = await mount(page(false));
  await scrollTo(1200 - innerHeight);
  // The keys pass the position that was last painted, and the element stays before them.
  byId('above').style.height = '3000px';
  await scrollTo(2500 - innerHeight);
  byId('box').style.color = 'red';
  await frames(3);
  await scrollTo(0);
  byId('above').style.height = '2000px';
  await frames(3);
  byId('box').style.color = 'blue';
  await frames(3);
  rerender(page(true));
  await frames();
  expect(byId('box').style.opacity).toBe('');
});

test('an element that rests exactly on its last key is drawn again when that key moves away', async () => {
  await mount(
    <Page style={{ overflowAnchor: 'none' }}>
      <SparkScroll id="box" style={BOX} timeline={FADE} />
    </Page>,
  );
  await scrollTo(2000);
  await until(() => !byId('box').style.opacity);
  byId('above').style.height = '2400px';
  await frames(3);
  expect(opacity()).toBeCloseTo(0.5, 2);
});
