import { SparkScroll, useScrollProgress, useSparkScroll } from 'spark-scroll-react';
import { SparkScroll as Css } from 'spark-scroll-react/css';
import { SparkInspector } from 'spark-scroll-react/inspector';
import { afterEach, expect, test, vi } from 'vitest';
import { provideSave } from '../../../src/source-edit/save.js';
import { frames, scrollTo } from '../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import { all, button, click, dragBy, enter, keys, named, one, opened, source, texts, type } from './panel.js';

afterEach(() => provideSave(undefined));

const App = ({ Box = SparkScroll.div, before, ...props }: any) => (
  <Page>
    {before}
    <Box id="box" timeline={FADE} style={BOX} {...props} />
    <SparkInspector />
  </Page>
);

async function inspect(props = {}) {
  const { rerender } = await mount(<App {...props} />);
  await opened();
  await scrollTo(1600);
  return async (next) => {
    rerender(<App {...props} {...next} />);
    await opened();
  };
}

const names = () => keys().map(([name]) => name);
const choose = (index) => dragBy(all('.key')[index]);
const copied = async () =>
  new Function(`return ${/^timeline=\{([^]*?\n\})\}/.exec((await source())!)![1]}`)();

test('a drag on /css stays with its element through the hand-over', async () => {
  await inspect({ Box: Css.div, before: <SparkScroll.div id="first" timeline={FADE} /> });
  await click(all('[role=option]')[1]);
  const edited = () => all('[role=option]').map((option) => !!option.querySelector('.edited'));
  await dragBy(one('.key'), ...Array.from({ length: 20 }, (_, step) => 10 * (step + 1)));
  await expect.poll(() => opacity(), { timeout: 10_000 }).toBeCloseTo(1 / 3, 1);
  expect([edited(), texts('[aria-selected=true] .name'), opacity('first')]).toEqual([
    [false, true],
    ['div#box'],
    0.5,
  ]);
  await click(button('Undo'));
  expect(names()).toEqual(['topBottom', 'topTop']);
});

test('blocks are named, and a value is edited in the one that is in force', async () => {
  const WIDE = '@media (min-width: 800px)';
  const timeline = {
    topBottom: { opacity: 0, y: 40 },
    topTop: 'own',
    [WIDE]: { ease: 'easeInQuad', topBottom: { y: 90 }, topCenter: { y: 0 } },
  };
  await inspect({ timeline });
  expect(texts('.keys .block')).toEqual([WIDE]);
  expect([named('y').value, texts('.form .block')]).toEqual(['90', [`in ${WIDE}`]]);
  await enter('y', '70');
  await choose(1);
  await enter('opacity', '0.5');
  await enter('y', '-5');
  await click(button('Options'));
  await enter(`ease in ${WIDE}`, 'ease');
  expect(await copied()).toEqual({
    topBottom: { opacity: 0, y: 40 },
    topTop: { opacity: 0.5, y: 'own' },
    [WIDE]: { ease: 'ease', topBottom: { y: 70 }, topCenter: { y: 0 }, topTop: { y: -5 } },
  });
});

test('a stagger is edited in the block that is in force', async () => {
  const timeline = { '& p': { ...FADE, stagger: '10%' }, '@media screen': { '& p': { stagger: '20%' } } };
  await inspect({ timeline, children: <p /> });
  await click(button('Options'));
  await enter('stagger of & p', '30%');
  expect(await copied()).toEqual({ ...timeline, '@media screen': { '& p': { stagger: '30%' } } });
});

test.each([
  ['as it is', {}, 0.2],
  ['with a remount', { key: 'again' }, 0.2],
  ['with a value changed', {}, 0.4],
])('renamed keys end when the copy is pasted %s', async (_, props, from) => {
  const render = await inspect({ timeline: { topBottom: { opacity: 0 }, topCenter: { opacity: 1 } } });
  await enter('opacity', '0.2');
  await choose(1);
  await enter('Key', 'topTop-5');
  await enter('Key', 'topTop');
  await choose(0);
  await enter('Key', 'topCenter');
  const timeline = await copied();
  timeline.topCenter.opacity = from;
  await render({ ...props, timeline });
  await scrollTo(1600);
  expect([names(), all('.edited'), opacity()]).toEqual([['topCenter', 'topTop'], [], from]);
});

test('the options stay edited when only the timeline is pasted', async () => {
  const render = await inspect();
  await enter('opacity', '0.2');
  await click(button('Options'));
  await enter('media', 'screen');
  await render({ timeline: await copied() });
  await render({ timeline: FADE });
  expect(opacity()).toBeCloseTo(0.5, 2);
  expect(await source()).toContain("spark={{ media: 'screen' }}");
});

test('what is typed is kept when another key is pressed on', async () => {
  await inspect();
  named('opacity').focus();
  await type('opacity', '0.2');
  await choose(1);
  expect([named('Key').value, opacity()]).toEqual(['topTop', expect.closeTo(0.6, 2)]);
});

test('a property is added under the name that compiles, or that it has already', async () => {
  await inspect({ timeline: { topBottom: { x: -9 }, topTop: { x: 0 } } });
  await enter('Add a property', 'background-color: red');
  await enter('Add a property', 'translateX: -4');
  await enter('Add a property', '--my-hue: 3');
  expect((await copied()).topBottom).toEqual({ x: -4, backgroundColor: 'red', '--my-hue': 3 });
});

test("a hook's copy is its own arguments", async () => {
  function Hooks() {
    useScrollProgress({ smooth: 50, timeline: { from: { n: 0 }, to: { n: 1 } } });
    return <div ref={useSparkScroll({ 0: { x: 0 } }, { once: true })} />;
  }
  await inspect({ Box: Hooks });
  expect(await source()).toBe('timeline: {\n  from: { n: 0 },\n  to: { n: 1 },\n},\nsmooth: 50,');
  await click(all('[role=option]')[1]);
  expect(await source()).toBe('{\n  0: { x: 0 },\n}, { once: true }');
});

test('Save is there only if a server offers it, hands over the edit, and shows the answer', async () => {
  const save = vi
    .fn()
    .mockResolvedValueOnce({ ok: false, reason: 'The file has <b>changed</b>.' })
    .mockRejectedValueOnce(Error('No connection.'))
    .mockResolvedValueOnce({ ok: true, file: 'src/app.tsx' });
  const render = await inspect({ 'data-spark-source': 'app.tsx:3' });
  expect(button('Save')).toBeUndefined();
  provideSave(save);
  await enter('opacity', '0.2');
  for (const answer of [
    'Not saved. The file has <b>changed</b>.',
    'Not saved. No connection.',
    'Saved to src/app.tsx.',
  ]) {
    await click(button('Save'));
    expect(texts('[role=status]')).toEqual([answer]);
  }
  const [{ location, element, before, after }] = save.mock.lastCall!;
  expect([location, element.id, after.timeline]).toEqual([
    'app.tsx:3',
    'box',
    { ...FADE, topBottom: { opacity: 0.2 } },
  ]);
  expect(before.timeline).toBe(FADE);

  await render({ timeline: after.timeline });
  await click(button('Save'));
  await frames();
  expect([all('.edited'), save.mock.calls.length, texts('[role=status]')]).toEqual([
    [],
    3,
    ['Saved to src/app.tsx.'],
  ]);
});

test.each(['', '17px'])(
  'an enabled Save stays inside the panel, with the font size "%s"',
  async (fontSize) => {
    provideSave(vi.fn());
    await inspect();
    await enter('opacity', '0.2');
    one('.tabs').style.fontSize = fontSize;
    expect(button('Save').getAttribute('aria-disabled')).toBe('false');
    const right = (element: Element) => element.getBoundingClientRect().right;
    expect(right(button('Save'))).toBeLessThanOrEqual(right(one('.side')) - 7);
  },
);
