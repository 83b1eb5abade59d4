import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { addSheet, mount, Page } from '../../../support/page.js';

isolateFeature('class-actions');

describe('class actions', () => {
  const timeline = {
    100: { 'downAddClass,upRemoveClass': 'a b' },
    200: { downRemoveClass: 'own', upAddClass: 'own' },
  };
  const ui = (className: string) => (
    <Page>
      <SparkScroll id="box" className={className} timeline={timeline} />
    </Page>
  );

  test('add and remove, and survive a change of className', async () => {
    const { rerender } = await mount(ui('own'));
    await scrollTo(300);
    expect(byId('box').className).toBe('a b');
    rerender(ui('own more'));
    expect(byId('box').className).toBe('more a b');
    await scrollTo(0);
    rerender(ui('own'));
    expect(byId('box').className).toBe('own');
  });

  test('a class that hides its element comes off again', async () => {
    onTestFinished(addSheet('.a { display: none }'));
    await mount(ui(''));
    await scrollTo(300);
    await frames(5);
    expect(byId('box').offsetParent).toBeNull();
    await scrollTo(0);
    await until(() => byId('box').offsetParent);
    expect(byId('box').className).toBe('own');
  });
});
