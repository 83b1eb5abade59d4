import { SparkScroll } from 'spark-scroll-react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { css, RISE } from '../../../support/scroll.js';

const GLOW = { topBottom: { opacity: 0, '--glow': 0 }, topTop: { opacity: 1, '--glow': 1 } };

test('a page that stays as it was mounted is measured once', async () => {
  const rect = vi.spyOn(Element.prototype, 'getBoundingClientRect');
  onTestFinished(() => rect.mockRestore());
  let readsAtMount = 0;
  const callback = () => void (readsAtMount ||= rect.mock.calls.length);
  await scrollTo(0);
  // Its load event comes after the mount.
  css('#box { color: red }');
  await mount(
    <Page>
      <SparkScroll id="box" style={BOX} timeline={{ '-100': { opacity: 0 }, ...RISE }} callback={callback} />
    </Page>,
  );
  await frames(4);
  expect(readsAtMount).toBeGreaterThan(0);
  expect(rect.mock.calls.length).toBe(readsAtMount);
});

test('a size that changes unseen just after the mount is noticed', async () => {
  const sheet = document.head.appendChild(document.createElement('style'));
  onTestFinished(() => sheet.remove());
  // The first ratio comes after the measurement, and before any size is reported.
  const callback = () =>
    sheet.sheet!.cssRules.length || sheet.sheet!.insertRule('#above { height: 2300px !important }');
  await mount(
    <Page>
      <SparkScroll id="box" style={BOX} timeline={{ '-100': { x: 0 }, ...GLOW }} callback={callback} />
    </Page>,
  );
  await scrollTo(2300 - innerHeight / 2);
  expect(opacity()).toBeCloseTo(0.5, 2);
});

test.each([
  ['nothing', '', true],
  ['a transform', 'translate: 0 calc(var(--glow) * 200px)', true],
  ['a relative offset', 'position: relative; top: calc(var(--glow, 0) * 200px)', false],
  ['a margin', 'margin-top: calc(var(--glow, 0) * 200px)', false],
])('a custom property that stands for %s does not move its own keys', async (_, rule, staysOn) => {
  css(`#box { ${rule} }`);
  await mount(
    <Page>
      <div>
        <SparkScroll id="box" style={BOX} timeline={GLOW} />
      </div>
    </Page>,
  );
  await scrollTo(2000 - innerHeight / 2);
  const removals = vi.spyOn(byId('box').style, 'removeProperty');
  byId('above').style.height = `${2000 - innerHeight / 4}px`;
  await frames(3);
  expect(opacity()).toBeCloseTo(0.75, 2);
  expect(removals.mock.calls.length === 0).toBe(staysOn);
});
