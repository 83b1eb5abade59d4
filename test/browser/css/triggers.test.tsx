import * as React from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react/css';
import { describe, expect, test } from 'vitest';
import { byId, frames, scrollTo, until } from '../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../support/page.js';
import { byEngine, collectReasons, settled, showHtml, TRIGGERS, watchOpacity } from './support.js';

collectReasons();

const RISE = { topCenter: { opacity: 0, y: 40 }, topTop: { opacity: 1, y: 0 } };
const reveal = (spark: object, props: object = {}) => (
  <SparkScroll id="box" style={BOX} timeline={RISE} spark={{ duration: 100, ...spark }} {...props} />
);

async function expectToStay(value: number) {
  const seen = watchOpacity();
  await frames(12);
  expect(seen).toEqual([value]);
}

describe.each([
  ['with script', async (ui: any) => void (await mount(ui), await settled())],
  ...(TRIGGERS ? [['with no script', showHtml] as const] : []),
])('a timed reveal %s', (_, show) => {
  test.each([false, true])('plays when its first key is passed, with once: %s', async (once) => {
    await show(<Page>{reveal({ once })}</Page>);
    await scrollTo(1600);
    await expectToStay(0);
    await scrollTo(1601);
    await until(() => opacity() === 1);
    await scrollTo(1500);
    if (once) await expectToStay(1);
    else await until(() => opacity() === 0);
    await scrollTo(4200);
    await until(() => opacity() === 1);
    expect(byEngine()).toBe(!TRIGGERS);
  });

  test('waits at the top of the page for the key 0', async () => {
    await show(<Page>{reveal({}, { timeline: { 0: { opacity: 0.5 }, 100: { opacity: 1 } } })}</Page>);
    await expectToStay(0.5);
    await scrollTo(1);
    await until(() => opacity() === 1);
  });

  test("plays at a footer's bottomBottom", async () => {
    const timeline = { bottomBottom: { opacity: 0 }, bottomTop: { opacity: 1 } };
    await show(<Page at={4800}>{reveal({}, { timeline })}</Page>);
    await scrollTo(4200);
    await until(() => opacity() === 1);
  });

  test('follows its pin', async () => {
    const timeline = { '50%': { opacity: 0 }, to: { opacity: 1 } };
    await show(
      <Page>
        <SparkPin length={400}>{reveal({}, { timeline })}</SparkPin>
      </Page>,
    );
    await scrollTo(2190);
    await expectToStay(0);
    await scrollTo(2210);
    await until(() => opacity() === 1);
    expect(byEngine()).toBe(!TRIGGERS);
  });

  test.runIf(document.hasFocus())('plays for the focus', async () => {
    await show(<Page>{reveal({}, { children: <button id="button" /> })}</Page>);
    await scrollTo(1300);
    byId('button').focus({ preventScroll: true });
    await until(() => opacity() === 1);
    byId('button').blur();
    await until(() => opacity() === 0);
  });
});

test('it lets go at its end, and goes back from there after a check', async () => {
  await mount(<Page>{reveal({ duration: 300 })}</Page>);
  await settled();
  await scrollTo(1800);
  const forwards = watchOpacity();
  await until(() => opacity() > 0);
  byId('box').className = 'checked-half-way';
  await until(() => getComputedStyle(byId('box')).transform === 'none');
  byId('box').className = 'checked-at-rest';
  await expectToStay(1);
  expect(forwards).toEqual([...forwards].sort());

  const back = watchOpacity();
  await scrollTo(1500);
  await until(() => opacity() < 1);
  byId('box').className = 'checked-on-the-way-back';
  await until(() => opacity() === 0);
  await frames(5);
  expect([back, byEngine()]).toEqual([[...back].sort().reverse(), !TRIGGERS]);
});

test.runIf(React.Activity).each([false, true])('Activity shows it as it was, with once: %s', async (once) => {
  const ui = (mode: any) => (
    <Page>
      <React.Activity mode={mode}>{reveal({ once })}</React.Activity>
    </Page>
  );
  const { rerender } = await mount(ui('visible'));
  await settled();
  await scrollTo(1800);
  await until(() => opacity() === 1);
  await frames(3);
  rerender(ui('hidden'));
  await frames(3);
  rerender(ui('visible'));
  await expectToStay(1);
});
