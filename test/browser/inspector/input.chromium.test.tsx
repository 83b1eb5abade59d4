import { SparkScroll } from 'spark-scroll-react';
import { SparkInspector } from 'spark-scroll-react/inspector';
import { afterEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import { pointAway } from '../../support/pointer.js';
import { all, button, keys, named, one, opened, shadow, texts } from './panel.js';

afterEach(pointAway);

async function inspect(timeline: object = FADE) {
  await mount(
    <Page>
      <SparkScroll.div id="box" timeline={timeline} style={BOX} />
      <SparkScroll.div id="other" timeline={FADE} style={BOX} />
      <SparkInspector />
    </Page>,
  );
  await opened();
}

test('a real pointer picks an element, and drags a key and the playhead', async () => {
  await inspect();
  await scrollTo(2000);
  await userEvent.click(button('Pick'));
  await userEvent.click(byId('other'));
  expect(texts('[aria-selected=true] .name')).toEqual(['div#other']);

  const tick = (text) => all('.tick').find(({ textContent }) => textContent === text)!;
  await userEvent.dragAndDrop(one('.stop'), tick('1600'));
  expect(keys()[0][0]).toMatch(/^topBottom\+(19[6-9]|20[0-4])$/);
  await userEvent.dragAndDrop(one('.head'), tick('1800'));
  expect(Math.abs(scrollY - 1800)).toBeLessThan(4);
});

test('the keyboard alone moves a key, edits, undoes, copies and folds, unheard by the page', async () => {
  const heard = vi.fn();
  const copy = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  await inspect();
  document.addEventListener('keydown', heard);
  const tabTo = async (element, key = '{Tab}') => {
    for (let count = 0; shadow().activeElement !== element && count < 20; count++)
      await userEvent.keyboard(key);
    expect(shadow().activeElement).toBe(element);
  };

  named('Timelines').focus();
  await userEvent.keyboard('{ArrowDown}');
  await tabTo(one('.key'));
  await userEvent.keyboard('{Shift>}{ArrowRight}{/Shift}{ArrowLeft}{Enter}');
  expect([keys()[0], scrollY]).toEqual([['topBottom+9', 1409], 1409]);
  await tabTo(button('Copy'));
  await userEvent.keyboard('{Enter}');
  expect(copy).toHaveBeenCalledWith(expect.stringContaining("'topBottom+9': { opacity: 0 }"));

  await tabTo(named('opacity'));
  await userEvent.keyboard('0.5{Enter}{ArrowUp}');
  await scrollTo(1000);
  expect(opacity('other')).toBeCloseTo(0.6);
  await userEvent.keyboard('{Control>}zz{/Control}');
  expect(opacity('other')).toBe(0);

  button('Fold the inspector').focus();
  await userEvent.keyboard('{Enter}');
  await frames();
  expect(shadow().activeElement).toBe(button('Open the inspector'));
  document.removeEventListener('keydown', heard);
  expect(heard).not.toHaveBeenCalled();
});

test('focus stays with a key that passes another', async () => {
  await inspect({ 95: { opacity: 0 }, 100: { opacity: 1 } });
  one('.key').focus();
  await userEvent.keyboard('{Shift>}{ArrowRight}{ArrowRight}{/Shift}');
  expect(keys().flat()).toEqual(['100', 100, '115', 115]);
});

test('the arrows choose a middle key, and Tab leads from it to its fields', async () => {
  await inspect({ topBottom: { opacity: 0 }, topCenter: { opacity: 0.3 }, topTop: { opacity: 1 } });
  one('.key').focus();
  await userEvent.keyboard('{ArrowDown}');
  for (let count = 0; shadow().activeElement !== named('opacity') && count < 10; count++)
    await userEvent.keyboard('{Tab}');
  expect([named('Key').value, shadow().activeElement]).toEqual(['topCenter', named('opacity')]);
});

test('an element that takes no pointer events is picked', async () => {
  await inspect();
  byId('other').style.pointerEvents = 'none';
  await scrollTo(2000);
  await userEvent.click(button('Pick'));
  await userEvent.click(byId('other'), { force: true });
  expect(texts('[aria-selected=true] .name')).toEqual(['div#other']);
});
