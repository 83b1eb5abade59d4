import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { mount, opacity, Page } from '../../../support/page.js';
import { DRAWERS, soon } from '../../../support/scroll.js';

isolateFeature('timed', { alsoUses: ['compositor'] });

describe.each(DRAWERS)('drawn by %s', (_, { SparkScroll }) => {
  test('Tab to a link plays the timed reveal that it waits in, and no other', async () => {
    const timeline = { topCenter: { opacity: 0, y: 20 }, topTop: { opacity: 1, y: 0 } };
    await mount(
      <Page at={600}>
        <button id="start" />
        {['box', 'other'].map((id) => (
          <SparkScroll key={id} id={id} spark={{ duration: 30 }} timeline={timeline}>
            <a href="#start">link</a>
          </SparkScroll>
        ))}
      </Page>,
    );
    byId('start').focus();
    await userEvent.tab();
    expect(document.activeElement!.parentElement).toBe(byId('box'));
    await soon(() => expect([opacity(), opacity('other'), scrollY]).toEqual([1, 0, 0]));
    await scrollTo(20);
    await frames(3);
    expect(opacity()).toBe(1);
  });
});
