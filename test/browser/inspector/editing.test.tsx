import { SparkScroll } from 'spark-scroll-react';
import { SparkScroll as Css } from 'spark-scroll-react/css';
import { SparkInspector } from 'spark-scroll-react/inspector';
import { expect, test, vi } from 'vitest';
import { byId, frames, matrixOf, scrollTo, until } from '../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import {
  all,
  button,
  click,
  dragBy,
  enter,
  keys,
  named,
  one,
  opened,
  press,
  source,
  texts,
} from './panel.js';

function App({ Box = SparkScroll.div, hasInspector = true, ...props }: any) {
  return (
    <Page>
      <Box id="box" timeline={FADE} style={BOX} {...props} />
      {hasInspector && <SparkInspector />}
    </Page>
  );
}

async function inspect(props = {}) {
  const { rerender } = await mount(<App {...props} />, { reactStrictMode: true });
  await opened();
  await scrollTo(1600);
  return async (next) => {
    rerender(<App {...next} />);
    await frames(3);
  };
}

const names = () => keys().map(([name]) => name);

test('a dragged key stays a formula, the page follows, and one undo takes the drag back', async () => {
  await inspect();
  await dragBy(one('.stop'), 60, 130, 200);
  const [name, position] = keys()[0] as [string, number];
  expect(Math.abs(position - 1400)).toBeLessThan(4);
  expect(name).toBe(`topBottom+${position - 1200}`);
  expect(opacity()).toBeCloseTo((1600 - position) / (2000 - position), 2);

  await click(button('Undo'));
  expect(names()).toEqual(['topBottom', 'topTop']);
  expect(opacity()).toBeCloseTo(0.5, 2);
  await click(button('Redo'));
  expect(names()).toEqual([name, 'topTop']);
});

test.each([
  ['from', '1%'],
  ['50%', '51%'],
  ['topTop-10vh', 'topTop-8.8vh'],
  ['topTop+10%', 'topTop+15%'],
  ['topTop-10', 'topTop'],
  ['#above bottomTop', '#above bottomTop+10'],
  ['300', '310'],
])('10px on from %s is %s', async (key, moved) => {
  await inspect({ timeline: { [key]: { opacity: 0 }, scrollEnd: { opacity: 1 } } });
  const [, before] = keys()[0] as [string, number];
  await press(one('.key'), 'ArrowRight', { shiftKey: true });
  expect(keys()[0]).toEqual([moved, before + 10]);
});

test('a key does not swallow another', async () => {
  await inspect({ timeline: { 99: { opacity: 0 }, 100: { opacity: 1 } } });
  await press(one('.key'), 'ArrowRight');
  await enter('Key', '100');
  expect(names()).toEqual(['99', '100']);
  expect(texts('[role=alert]')).toEqual(['"100" is taken.']);
});

test('values, eases and options are edited, and written out as props', async () => {
  await inspect();
  await enter('opacity', '0.2');
  await enter('Add a property', 'x: -40');
  expect(opacity()).toBeCloseTo(0.6, 2);
  expect(matrixOf(byId('box')).e).toBe(-40);
  await dragBy(all('.key')[1]);
  await enter('Ease of opacity', 'easeInQuad');
  expect(opacity()).toBeCloseTo(0.4, 2);
  await click(button('Options'));
  await enter('media', '(max-width: 1px)');
  expect(opacity()).toBe(1);
  expect(await source()).toBe(`timeline={{
  topBottom: { opacity: 0.2, x: -40 },
  topTop: { opacity: [1, 'easeInQuad'] },
}}
spark={{ media: '(max-width: 1px)' }}`);

  await click(button('Reset'));
  expect(opacity()).toBeCloseTo(0.5, 2);
});

test.each([
  ['Keyframe', 'Key', 'topBotom', /unknown key/],
  ['Keyframe', 'Key', 'from+10', /takes no offset/],
  ['Keyframe', 'Ease of opacity', 'wobbly', /unknown ease "wobbly"/],
  ['Keyframe', 'Add a property', 'opacty: 1', /opacty/],
  ['Keyframe', 'Add a property', 'attr.onclick: x', /could run script/],
  ['Options', 'duration', '-5', /cannot be "-5"/],
  ['Options', 'range', 'topTop', /cannot be "topTop"/],
])(
  'a bad edit is explained in place, and leaves the last good one: %s, %s, %s',
  async (tab, label, text, why) => {
    const logged = vi.spyOn(console, 'error');
    await inspect();
    await enter('opacity', '0.2');
    await click(button(tab));
    await enter(label, text);
    expect(named(label).nextElementSibling!.textContent).toMatch(why);
    expect(opacity()).toBeCloseTo(0.6, 2);
    expect(logged).not.toHaveBeenCalled();
    await press(named(label), 'Escape');
    expect(all('[role=alert]')).toEqual([]);
  },
);

test('edits lie over new props, whose handlers are the ones called', async () => {
  const [old, newest] = [vi.fn(), vi.fn()];
  const timeline = (end, onDown) => ({ topBottom: { opacity: 0 }, topTop: { opacity: end, onDown } });
  const render = await inspect({ timeline: timeline(1, old) });
  await enter('opacity', '0.2');
  await dragBy(all('.key')[1]);
  await enter('Key', 'topTop + 400');
  await render({ timeline: timeline(0.8, old) });
  expect(opacity()).toBeCloseTo(0.4, 2);
  await render({ timeline: timeline(0.8, newest) });
  await scrollTo(2500);
  expect([old.mock.calls.length, newest.mock.calls.length]).toEqual([0, 1]);
});

test('edits outlast a remount of the app, as by Fast Refresh, and go with the inspector', async () => {
  const render = await inspect();
  const before = byId('box');
  await enter('opacity', '0.2');
  await render({ key: 'again' });
  await opened();
  await scrollTo(1600);
  expect(byId('box')).not.toBe(before);
  expect(opacity()).toBeCloseTo(0.6, 2);
  expect(named('opacity').value).toBe('0.2');
  await render({ key: 'again', hasInspector: false });
  expect(opacity()).toBeCloseTo(0.5, 2);
});

test('edits that have been pasted into the source hide no later change to it', async () => {
  const render = await inspect();
  await enter('opacity', '0.2');
  await render({ timeline: { ...FADE, topBottom: { opacity: 0.2 } } });
  await render({ timeline: { ...FADE, topBottom: { opacity: 0.6 } } });
  expect(opacity()).toBeCloseTo(0.8, 2);
});

test('an edit hands an element of /css over to the engine', async () => {
  await inspect({ Box: Css.div });
  await enter('opacity', '0.2');
  await until(() => Math.abs(opacity() - 0.6) < 0.01 && all('.status p').length);
  expect(texts('.status p')).toEqual([expect.stringMatching(/^Handed over from CSS/)]);
  await click(button('Undo'));
  expect(opacity()).toBeCloseTo(0.5, 2);
});

test("a selector's values and stagger are edited, and a keyframe 'own' is spelt out", async () => {
  const children = ['first', 'second'].map((id) => <div key={id} id={id} />);
  await inspect({ timeline: { '& div': { topBottom: { opacity: 0, x: -8 }, topTop: 'own' } }, children });
  await dragBy(all('.key')[1]);
  await enter('opacity', '0.5');
  await click(button('Options'));
  await enter('stagger of & div', '100%');
  expect(opacity('first')).toBeCloseTo(0.5, 2);
  expect(opacity('second')).toBeCloseTo(0, 2);
  expect(await source()).toContain("topTop: { opacity: 0.5, x: 'own' }");
});

test('Replay plays a timed timeline again', async () => {
  await inspect({ spark: { duration: 200 } });
  await until(() => opacity() === 1);
  button('Replay').click();
  expect(opacity()).toBeLessThan(1);
  await until(() => opacity() === 1);
});

test('stepped is switched on among the options, and the element rests on its last key passed', async () => {
  await inspect({ spark: { duration: 20 } });
  await until(() => opacity() === 1);
  await click(button('Options'));
  const label = all('label').find(({ textContent }) => textContent!.trim() === 'stepped')!;
  await click(label.querySelector('input')!);
  await until(() => opacity() === 0);
  expect(await source()).toContain('spark={{ duration: 20, stepped: true }}');
});
