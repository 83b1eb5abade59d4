import { useLayoutEffect } from 'react';
import { SparkScroll } from 'spark-scroll-react/css';
import { expect, onTestFinished, test, vi } from 'vitest';
import { byId, frames, matrixOf, scrollTo, until } from '../../support/frames.js';
import { addSheet, BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import { byEngine, collectReasons, COMPILES, handedOver, watchOpacity } from './support.js';

// Own styles are read at mount only while the engine is not loaded, so the test that loads it comes last.

collectReasons();

const box = (props: object = {}) => <SparkScroll id="box" style={BOX} timeline={FADE} {...props} />;
const checked = (id = 'box') => until(() => byId(id).hasAttribute('data-spark-checked'));
const drawing = () =>
  byId('box')
    .getAnimations()
    .filter(({ effect }: any) => effect.getKeyframes().some((frame) => 'opacity' in frame));

test.runIf(COMPILES)('the first check starts no animation anew, and lists them once', async () => {
  const listed = vi.spyOn(Document.prototype, 'getAnimations');
  const seen = watchOpacity();
  const mounting = mount(<Page at={400}>{box()}</Page>);
  await Promise.resolve();
  const [first] = drawing();
  await mounting;
  await checked();
  await frames();
  expect([drawing().length, drawing()[0] === first]).toEqual([1, true]);
  expect([listed.mock.calls.length, seen]).toEqual([1, [0.5]]);
});

test.runIf(COMPILES)('a reveal that is passed at mount is released, but for an own opacity', async () => {
  const timeline = { topBottom: { opacity: 0, y: 40 }, topCenter: { opacity: 1, y: 0 } };
  await mount(<Page at={100}>{box({ timeline, style: { ...BOX, opacity: 0 } })}</Page>);
  await checked();
  await until(() => getComputedStyle(byId('box')).transform === 'none');
  expect([opacity(), byEngine()]).toEqual([1, false]);
});

test.runIf(COMPILES)('an entrance plays through its first check, and is released', async () => {
  const seen = watchOpacity();
  await mount(
    box({ timeline: { from: { opacity: 0, y: 9 }, to: 'own' }, spark: { duration: 300, autoplay: true } }),
  );
  await until(() => getComputedStyle(byId('box')).transform === 'none');
  expect([seen[0] < 1, seen, opacity()]).toEqual([true, [...seen].sort(), 1]);
});

test.runIf(COMPILES)('a transform replaces the initial value that lies under it', async () => {
  await mount(<Page>{box({ timeline: { 0: { x: 30 }, 100: { x: 50 }, 200: { x: 10 } } })}</Page>);
  await checked();
  await scrollTo(150);
  expect(matrixOf(byId('box')).e).toBeCloseTo(30, 1);
});

test('what an element has at mount, or gets before its first check, sends it to the engine', async () => {
  onTestFinished(addSheet('.centred { transform: translateX(-50%) }'));
  function Late() {
    useLayoutEffect(() => void requestAnimationFrame(() => byId('late').classList.add('centred')), []);
    return box({ id: 'late' });
  }
  await mount(
    <Page>
      {box()}
      {box({ id: 'own', className: 'centred' })}
      {box({ id: 'options', timeline: { 0: { x: 0 }, 9: { x: 9 } }, spark: { smooth: 100 } })}
      <Late />
    </Page>,
  );
  for (const id of ['own', 'options', 'late']) await handedOver(id);
  await scrollTo(1600);
  expect([opacity(), byEngine()]).toEqual([expect.closeTo(0.5, 2), !COMPILES]);
});
