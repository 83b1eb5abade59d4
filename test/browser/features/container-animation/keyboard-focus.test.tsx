import Lenis from 'lenis';
import { SparkPin, SparkScroll } from 'spark-scroll-react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { addSheet, mount, Page } from '../../../support/page.js';

isolateFeature('keyboard-focus', { alsoUses: ['pin', 'container-animation', 'layout-properties'] });

// Focus in a text field is always visible, as that of a keyboard is.
const cards = Array.from({ length: 8 }, (_, index) => (
  <div key={index} style={{ width: 400, height: 200 }}>
    <input id={`field${index}`} style={{ width: 400, boxSizing: 'border-box' }} />
  </div>
));

const strip = (overflow: string, x = -2400) => (
  <div id="frame" style={{ width: 800, overflow }}>
    <SparkScroll style={{ display: 'flex', width: 'max-content' }} timeline={{ from: { x: 0 }, to: { x } }}>
      {cards}
    </SparkScroll>
  </div>
);

const slide = (dir?: string) => (
  <SparkPin id="frame" slide dir={dir} style={{ width: 800 }}>
    {cards}
  </SparkPin>
);

function shows(index: number) {
  const { left, right, top, bottom } = byId(`field${index}`).getBoundingClientRect();
  // WebKit scrolls only as far as the caret of a field.
  const middle = (top + bottom) / 2;
  return left > -1 && right < 801 && middle > 0 && middle < 800;
}

const send = (type: string, key: string) =>
  document.activeElement!.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true }));

function focusBy(key: string, index: number, options?: FocusOptions) {
  send('keydown', key);
  byId(`field${index}`).focus(options);
  send('keyup', key);
}

async function visit(...indexes: number[]) {
  for (const index of indexes) {
    focusBy('Tab', index);
    await frames(5);
    await until(() => shows(index));
    expect([byId('frame').scrollLeft, scrollX]).toEqual([0, 0]);
  }
}

test.each([
  ['a sliding pin', slide(), ''],
  ['a sliding pin, right to left', slide('rtl'), ''],
  ['a pin that cannot stick', slide(), '#page { overflow: hidden }'],
  ['a strip in overflow: hidden', <SparkPin length={1000}>{strip('hidden')}</SparkPin>, ''],
  ['a strip in overflow: clip', <SparkPin length={1000}>{strip('clip')}</SparkPin>, ''],
])('the page scrolls to the card with the focus, in %s', async (_, ui, css) => {
  onTestFinished(addSheet(css));
  await mount(<Page style={{ height: 6000 }}>{ui}</Page>);
  await visit(0, 2, 7, 4, 0);
});

test('so it does for a row with no pin', async () => {
  await mount(<Page>{strip('hidden')}</Page>);
  await visit(3, 5, 2);
});

test('and under Lenis, which goes on from there', async () => {
  await mount(<Page style={{ height: 6000 }}>{slide()}</Page>);
  const lenis = new Lenis({ autoRaf: true });
  onTestFinished(() => lenis.destroy());
  lenis.scrollTo(2000, { duration: 0.2 });
  await until(() => scrollY > 1500);
  await visit(4);
  await until(() => Math.abs(lenis.targetScroll - 3400) < 2);
  expect(scrollY).toBeCloseTo(3400, -1);
});

test('it stays for a card that shows, and for preventScroll', async () => {
  await mount(<Page>{slide()}</Page>);
  byId('field5').focus({ preventScroll: true });
  await frames(5);
  expect(scrollY).toBe(0);
  await scrollTo(2300);
  await visit(1);
  expect(scrollY).toBe(2300);
});

test("a carousel of the page's own keeps its offset", async () => {
  await mount(<Page at={100}>{strip('hidden', -20)}</Page>);
  focusBy('Tab', 5);
  await frames(5);
  expect([byId('frame').scrollLeft > 1000, scrollY]).toEqual([true, 0]);
});

test.each([
  ['an arrow key', () => focusBy('ArrowRight', 5)],
  ['Tab from outside the page', () => (byId('field5').focus(), send('keyup', 'Tab'))],
])('%s is keyboard navigation too', async (_, focus) => {
  await mount(<Page style={{ height: 6000 }}>{slide()}</Page>);
  await scrollTo(2000);
  focus();
  await until(() => shows(5));
});

describe.each([
  ['a sliding pin', slide(), 2100],
  ['a strip with no pin', strip('clip'), 1300],
])('in %s, the page stays', (_, ui, position) => {
  test.each([
    ['focus with preventScroll', () => byId('field5').focus({ preventScroll: true })],
    ['the same from a shortcut', () => focusBy('/', 5, { preventScroll: true })],
    [
      'a click in a field that is partly cut off',
      () => {
        send('keydown', 'Tab');
        byId('field2').dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
        byId('field2').focus({ preventScroll: true });
      },
    ],
  ])('at %s', async (_, focus) => {
    await mount(<Page style={{ height: 6000 }}>{ui}</Page>);
    await scrollTo(position);
    focus();
    await frames(6);
    expect(scrollY).toBe(position);
  });
});

// It comes last, since in Firefox a smooth scroll outlives its test.
test('the page scrolls to the card with the focus where it scrolls smoothly', async () => {
  onTestFinished(addSheet('html { scroll-behavior: smooth }'));
  await mount(<Page style={{ height: 6000 }}>{slide()}</Page>);
  await visit(0, 2, 7, 4, 0);
});

test('Tab stays within the hold of a pin whose cards a timeline has made narrower', async () => {
  await mount(
    <Page>
      <SparkPin id="frame" slide style={{ width: 800 }}>
        <div style={{ width: 600 }} />
        <SparkScroll
          style={{ width: 800, height: 200 }}
          timeline={{ startEnd: { width: 100 }, endStart: { width: 120 } }}
          spark={{ axis: 'x' }}
        >
          <input id="field0" style={{ width: 80 }} />
        </SparkScroll>
      </SparkPin>
    </Page>,
  );
  const top = byId('frame').getBoundingClientRect().top + scrollY;
  await scrollTo(top - 400);
  focusBy('Tab', 0);
  await frames(10);
  expect([shows(0), scrollY]).toEqual([true, top]);
});

test('Tab to a fixed field in a card that is yet to enter leaves the page where it is', async () => {
  await mount(
    <Page style={{ height: 8000 }}>
      <SparkPin slide style={{ width: 800 }}>
        <SparkScroll spark={{ axis: 'x' }} timeline={{ startEnd: { opacity: 0.5 }, startStart: 'own' }}>
          <input id="field8" style={{ position: 'fixed', top: 0, left: 0 }} />
        </SparkScroll>
        {cards}
      </SparkPin>
    </Page>,
  );
  expect(shows(8)).toBe(true);
  focusBy('Tab', 8);
  await frames(10);
  expect(scrollY).toBe(0);
});
