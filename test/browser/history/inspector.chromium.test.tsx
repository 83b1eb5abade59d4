// The inspector's edits are a history too: pasting its copy has to give the styles that they did.
import fc from 'fast-check';
import { each, random, SparkScroll, spread } from 'spark-scroll-react';
import { SparkScroll as Css } from 'spark-scroll-react/css';
import { SparkInspector } from 'spark-scroll-react/inspector';
import { expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { BOX, mount, Page } from '../../support/page.js';
import { all, button, click, dragBy, enter, named, opened, press, source } from '../inspector/panel.js';
import { TIMELINES } from './catalog.js';

const SEEDS = Number(import.meta.env.VITE_SEEDS ?? 4);
const FIRST_SEED = Number(import.meta.env.VITE_FIRST_SEED ?? 1);
const STOPS = [1350, 1700, 2100];

const names = [
  'rise',
  'own',
  'inAndOut',
  'through',
  'inTurns',
  'wide',
  'responsive',
  'group',
  'eachAlone',
  'fanned',
  'scattered',
];

const App = ({ Box, mounts, hasInspector = true, ...props }: any) => (
  <Page>
    <Box key={mounts} id="box" style={BOX} {...props}>
      <div data-card className="dim" style={{ height: 50 }} />
      <div data-card style={{ height: 50 }} />
    </Box>
    {hasInspector && <SparkInspector />}
  </Page>
);

const keyAt = (index) => all('.key')[index % all('.key').length];

async function commit(label, text) {
  await enter(label, text);
  await press(named(label), 'Escape');
}

const EVENTS = {
  drag: ({ index, px }) => dragBy(keyAt(index), px / 2, px),
  rename: ({ key }) => commit('Key', key),
  value: ({ value }) => commit('Add a property', value),
  async option({ range }) {
    await click(button('Options'));
    await commit('range', range);
    await click(button('Keyframe'));
  },
  undo: () => click(button('Undo')),
  redo: () => click(button('Redo')),
  scroll: ({ px }) => scrollTo(1600 + px),
  remount: (_, remount) => remount(),
};

const step = fc.record({
  event: fc.constantFrom('drag', 'rename', 'rename', 'value', 'value', ...Object.keys(EVENTS)),
  index: fc.nat(5),
  px: fc.constantFrom(-240, -60, 90, 300),
  key: fc.constantFrom('topBottom', 'topCenter', 'topTop', 'bottomTop', '40%'),
  value: fc.constantFrom('opacity: 0.35', 'x: -30', 'y: 12', 'scale: 0.5', 'border-radius: 9px'),
  range: fc.constantFrom('topCenter, bottomTop', ''),
});

async function picture() {
  const numbers: number[] = [];
  for (const stop of STOPS) {
    await scrollTo(stop);
    await frames();
    for (const element of [byId('box'), ...byId('box').children]) {
      const { opacity, transform, borderRadius } = getComputedStyle(element);
      const { a, b, e, f } = new DOMMatrix(transform);
      numbers.push(+opacity * 50, a * 50, b * 50, e, f, parseFloat(borderRadius));
    }
  }
  return numbers;
}

/** It polls, since /css may still be fetching the engine. */
const expectPicture = (expected) =>
  expect.poll(picture, { timeout: 10_000 }).toEqual(expected.map((number) => expect.closeTo(number, 0)));

test.each(Array.from({ length: SEEDS }, (_, index) => FIRST_SEED + index))('seed %i', async (seed) => {
  const story = fc.tuple(fc.constantFrom(...names), fc.array(step, { minLength: 7, maxLength: 7 }));
  const [[name, steps]] = fc.sample(story, { seed, numRuns: 1, unbiased: true });
  const Box = seed % 2 ? SparkScroll.div : Css.div;
  let props: any = { Box, mounts: 0, timeline: TIMELINES[name].write() };
  const { rerender } = await mount(<App {...props} />);
  const render = async (change) => {
    rerender(<App {...(props = { ...props, ...change })} />);
    await frames(3);
  };
  await opened();

  await commit('Add a property', 'rotate: 7');
  for (const taken of steps) {
    await dragBy(keyAt(taken.index));
    await EVENTS[taken.event](taken, () => render({ mounts: props.mounts + 1 }));
  }
  if (all('.edited').length)
    await expect.poll(() => all('.drawer')[0].textContent, { timeout: 10_000 }).not.toBe('CSS');
  const edited = await picture();
  const [, timeline, spark] = /^timeline=\{([^]*?)\}(?:\nspark=\{([^]*)\})?$/.exec((await source())!)!;
  const pasted = new Function(
    'each',
    'random',
    'spread',
    `return { timeline: ${timeline}, spark: ${spark} }`,
  )(each, random, spread);

  await render(pasted);
  await expectPicture(edited);
  expect(all('.edited')).toEqual([]);
  await render({ mounts: -1, hasInspector: false });
  await expectPicture(edited);
});
