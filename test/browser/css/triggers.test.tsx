import * as React from 'react';
import { hydrateRoot } from 'react-dom/client';
import { SparkPin, SparkScroll } from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test } from 'vitest';
import { byId, frames, scrollTo, until } from '../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../support/page.js';
import {
  byEngine,
  collectReasons,
  handedOver,
  settled,
  showHtml,
  TRIGGERS,
  watchOpacity,
} from './support.js';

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

  test('with two triggers, is played only between them', async () => {
    const timeline = { from: { opacity: 0 }, to: { opacity: 1 } };
    await show(<Page>{reveal({ trigger: ['topCenter', 'bottomCenter'] }, { timeline })}</Page>);
    for (const [position, value] of [
      [1700, 1],
      [1850, 0],
      [1750, 1],
      [1500, 0],
    ]) {
      await scrollTo(position);
      await until(() => opacity() === value);
    }
    expect(byEngine()).toBe(!TRIGGERS);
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

test('it releases its styles at its end, and goes back from there after a check', async () => {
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

test.each([
  ['a reveal', {}],
  ['one that needs the engine', { onUpdate() {} }],
])('%s in view does not blink at hydration', async (_, spark) => {
  await import('../../../src/css/engine/engine.js');
  const ui = <Page at={100}>{reveal(spark)}</Page>;
  const holder = await showHtml(ui);
  const seen = watchOpacity();
  await frames(2);
  const root = hydrateRoot(holder, ui);
  onTestFinished(() => root.unmount());
  await until(() => byId('box').matches('[data-spark-checked], [data-spark-off]') && opacity() === 1);
  await frames(12);
  expect(seen).toEqual([...seen].sort());
});

test('what has played once stays played when the engine takes over above its trigger', async () => {
  const { rerender } = await mount(<Page>{reveal({ once: true })}</Page>);
  await settled();
  await scrollTo(1800);
  await until(() => opacity() === 1);
  await frames(3);
  await scrollTo(1300);
  const seen = watchOpacity();
  rerender(<Page>{reveal({ once: true }, { style: { ...BOX, rotate: '1deg' } })}</Page>);
  await handedOver();
  await frames(12);
  expect(seen).toEqual([1]);
});

test('a reveal that has been hidden and shown has no animation left once it is disabled', async () => {
  const ui = (display: string, disabled = false) => (
    <Page>{reveal({ disabled }, { style: { ...BOX, display } })}</Page>
  );
  const { rerender } = await mount(ui('block'));
  await settled();
  await scrollTo(1800);
  await until(() => opacity() === 1);
  for (const display of ['none', 'block']) {
    rerender(ui(display));
    await frames(4);
  }
  rerender(ui('block', true));
  await frames(4);
  expect(byId('box').getAnimations()).toEqual([]);
});

test.runIf(TRIGGERS).each([
  [100, 0],
  [101, 101],
])('of %i reveals with a trigger, %i go to the engine', async (count, expected) => {
  const cards = Array.from({ length: count }, (_, key) => (
    <SparkScroll key={key} style={{ height: 10 }} timeline={RISE} spark={{ duration: 100 }} />
  ));
  await mount(<Page>{cards}</Page>);
  await settled();
  expect(document.querySelectorAll('[data-spark-off]')).toHaveLength(expected);
});
