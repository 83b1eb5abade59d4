import { SparkScroll } from 'spark-scroll-react';
import { expect, onTestFinished, test } from 'vitest';
import { byId, scrollTo } from '../../../support/frames.js';
import { mount, opacity } from '../../../support/page.js';
import { comesToRest } from '../../../support/work.js';
import { RISE } from '../../../support/scroll.js';

test.each([
  ['a fixed bar', { 0: { width: '0%' }, 3000: { width: '100%' } }, ''],
  ['a bar that runs to the end', { scrollStart: { width: '0%' }, scrollEnd: { width: '100%' } }, ''],
  ['a fixed header', { 0: { height: 90 }, 3000: { height: 50 } }, ''],
  ['a fixed bar, on a body with a margin', { 0: { width: '0%' }, 3000: { width: '100%' } }, '20px'],
])('beside %s, content that grows above 30 cards leaves the body untouched', async (_, timeline, margin) => {
  document.body.style.marginBottom = margin;
  onTestFinished(() => document.body.removeAttribute('style'));
  await mount(
    <div style={{ paddingBottom: 1000 }}>
      <SparkScroll style={{ position: 'fixed', top: 0, height: 4 }} timeline={timeline} />
      <div id="above" style={{ height: 1000 }} />
      {Array.from({ length: 30 }, (_, index) => (
        <SparkScroll key={index} id={`card${index}`} style={{ height: 200 }} timeline={RISE} />
      ))}
    </div>,
  );
  await scrollTo(1000);
  for (const growth of [400, 0, 600]) {
    byId('above').style.height = `${1000 + growth}px`;
    expect(await comesToRest()).toBe(true);
    expect(document.body.style.cssText).toBe(margin && `margin-bottom: ${margin};`);
    expect(document.documentElement.scrollHeight).toBe(8000 + growth + parseInt(margin || '0'));
    expect(opacity(`card${(600 - growth) / 200}`)).toBeCloseTo(0.5);
  }
});
