import { SparkPin, SparkScroll } from 'spark-scroll-react';
import { expect, onTestFinished, test } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { mount, opacity, Page } from '../../../support/page.js';

isolateFeature('pin', { alsoUses: ['container-animation', 'keyboard-focus'] });

const INDEXES = [0, 1, 2, 3, 4];
const rect = (index: number) => byId(`card${index}`).getBoundingClientRect();
const emulate = (media: string) => (cdp() as any).send('Emulation.setEmulatedMedia', { media });

const gallery = (
  <Page style={{ overflow: 'hidden' }}>
    <SparkPin slide>
      {INDEXES.map((index) => (
        <SparkScroll.a
          key={index}
          id={`card${index}`}
          href="#"
          style={{ display: 'block', width: 400, height: 200 }}
          spark={{ axis: 'x' }}
          timeline={{ startEnd: { opacity: 0 }, endEnd: { opacity: 1 }, endStart: { opacity: 0.5 } }}
        />
      ))}
    </SparkPin>
  </Page>
);

test('on paper a sliding pin is a plain list, and afterwards it is as it was', async () => {
  onTestFinished(() => emulate(''));
  await mount(gallery);
  await scrollTo(2100);
  await emulate('print');
  await until(() => opacity('card4') === 1);
  expect(
    INDEXES.map((index) => [rect(index).left, rect(index).top + scrollY, opacity(`card${index}`)]),
  ).toEqual(INDEXES.map((index) => [0, 2000 + index * 200, 1]));
  await emulate('');
  await until(() => opacity('card4') === 0);
  await scrollTo(2100);
  expect([rect(0).left, rect(0).top]).toEqual([expect.closeTo(-100, 0), expect.closeTo(0, 0)]);
});

test('Tab brings each card into view', async () => {
  await mount(gallery);
  byId('card0').focus();
  for (const index of INDEXES.slice(1)) {
    await userEvent.keyboard('{Tab}');
    await frames(4);
    const { left, right, top, bottom } = rect(index);
    expect([
      document.activeElement!.id,
      left > -1 && right < innerWidth + 1 && top > -1 && bottom < 801,
    ]).toEqual([`card${index}`, true]);
  }
});
