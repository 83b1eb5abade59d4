import { SparkText } from 'spark-scroll-react';
import { expect, onTestFinished, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { byId, scrollTo } from '../../support/frames.js';
import { mount, Page } from '../../support/page.js';
import { fitWindow, inkIn, screenshot } from './pixels.js';

const force = (value: string) =>
  cdp().send('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value }] });

test('under forced colours, a word does not show while its letters are hidden', async () => {
  await fitWindow();
  await force('active');
  onTestFinished(async () => void (await force('none')));
  await mount(
    <Page at={500}>
      <SparkText.h1 id="text" by="letter" timeline={{ 100: { opacity: 0 }, 300: 'own' }}>
        Two words
      </SparkText.h1>
    </Page>,
  );
  const ink = async () => inkIn(await screenshot(), byId('text').getBoundingClientRect());
  expect([matchMedia('(forced-colors: active)').matches, await ink()]).toEqual([true, 0]);
  await scrollTo(400);
  expect(await ink()).toBeGreaterThan(500);
});
