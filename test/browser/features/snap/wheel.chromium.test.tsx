import { SparkScroll } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { isolateFeature } from '../../../support/features.js';
import { byId } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';
import { soon } from '../../../support/scroll.js';

isolateFeature('snap');

test('a slow notch of the wheel gets through snap', async () => {
  await mount(
    <Page at={0}>
      <div id="box" style={{ position: 'sticky', top: 0, height: 400 }} />
      <SparkScroll timeline={{ 0: 0, 800: 0, 1600: 0 }} spark={{ snap: true }} />
    </Page>,
  );
  await userEvent.wheel(byId('box'), { delta: { y: 100 } });
  await soon(() => expect(scrollY).toBe(800), 120);
});
