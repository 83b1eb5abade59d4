// Real touches, which only Chromium's protocol can send.
import { SparkScroll, useScrollProgress } from 'spark-scroll-react';
import { expect, onTestFinished, test } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';
import { pointAway } from '../../../support/pointer.js';

isolateFeature('snap', { alsoUses: ['progress-hooks'] });

const send = (method: string, parameters?: object) => (cdp() as any).send(method, parameters);
const touch = (type: string, ...touchPoints: object[]) =>
  send('Input.dispatchTouchEvent', { type, touchPoints });
const COVER = { position: 'fixed', inset: 0 } as const;

test('it snaps after a touch whose element React has replaced', async () => {
  const ui = (key: number) => (
    <Page>
      <div key={key} style={COVER} />
      <SparkScroll timeline={{ 0: 0, 800: 0 }} spark={{ snap: true }} />
    </Page>
  );
  const { rerender } = await mount(ui(1));
  await touch('touchStart', { x: 50, y: 50 });
  await frames();
  rerender(ui(2));
  await scrollTo(500);
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(scrollY).toBe(500);
  await touch('touchEnd');
  await until(() => scrollY === 800);
});

test.each([
  ['a click', () => userEvent.click(byId('box'))],
  ['a tap', () => touch('touchStart', { x: 50, y: 50 }).then(() => touch('touchEnd'))],
])('scrollTo() from the pointerdown of %s glides', async (_, press) => {
  function Button() {
    const progress = useScrollProgress({ range: [0, 2000] });
    return <div id="box" style={COVER} onPointerDown={() => progress.scrollTo(0.5, { duration: 300 })} />;
  }
  onTestFinished(pointAway);
  await mount(<Page children={<Button />} />);
  await press();
  await until(() => scrollY === 1000);
});
