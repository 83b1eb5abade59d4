import { useRef } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { SparkPin, useScrollProgress, useScrollValue } from 'spark-scroll-react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, fakeMedia, mount, Page } from '../../../support/page.js';
import { listenTo, resize, soon } from '../../../support/scroll.js';

isolateFeature('progress-hooks', { alsoUses: ['pin'] });

async function follow(timeline: unknown, wrap = (child: any) => child) {
  let progress: any;
  let first: any;
  function Probe(options: any) {
    progress = useScrollProgress(options);
    first ??= progress.get();
    return <div id="box" style={BOX} />;
  }
  const ui = (timeline: unknown) => <Page>{wrap(<Probe timeline={timeline} />)}</Page>;
  const { rerender } = await mount(ui(timeline), { reactStrictMode: true });
  const at = async (position: number) => (await scrollTo(position), progress.get().values);
  return { at, first, progress, change: (next: unknown) => (rerender(ui(next)), frames()) };
}

test('numbers, colours and strings are blended, and the ratio spans the keys', async () => {
  const { at, progress } = await follow({
    1000: { count: 0, tint: 'black', size: '0px 10em', name: 'dawn' },
    2000: { count: 100, tint: '#c86400', size: '40px 30em', name: 'dusk' },
  });
  expect(await at(500)).toEqual({ count: 0, tint: 'black', size: '0px 10em', name: 'dawn' });
  expect(await at(1250)).toEqual({ count: 25, tint: 'rgb(50, 25, 0)', size: '10px 15em', name: 'dawn' });
  expect(progress.get().ratio).toBe(0.25);
  expect(await at(3000)).toEqual({ count: 100, tint: '#c86400', size: '40px 30em', name: 'dusk' });
});

test('eases count at each level', async () => {
  const { at } = await follow({
    ease: 'easeInQuad',
    0: { a: 0, b: 0, c: 0 },
    1000: { a: 100, b: [100, 'linear'], c: 100, ease: { c: (t: number) => t ** 3 } },
  });
  expect(await at(500)).toEqual({ a: 25, b: 50, c: 12.5 });
});

test('in a pin, shares are of the pinned range', async () => {
  const { at } = await follow({ from: { n: 0 }, to: { n: 10 } }, (child) => (
    <SparkPin length={1000}>{child}</SparkPin>
  ));
  expect(await at(2500)).toEqual({ n: 5 });
});

test('values follow a media query and a key on another element, while the ratio stands still', async () => {
  const setMedia = fakeMedia(vi.spyOn, { wide: false });
  const { at, progress } = await follow({
    0: { n: 0, m: 0 },
    '#box topTop': { n: 100 },
    4000: { n: 100, m: 4 },
    '@media (wide)': { 0: { m: 0, only: 7 }, 4000: { m: 40, only: 11 } },
  });
  expect(await at(1000)).toEqual({ n: 50, m: 1, only: 7 });
  setMedia('wide', true);
  await soon(() => expect(progress.get().values).toEqual({ n: 50, m: 10, only: 8 }));
  byId('above').style.height = '1000px';
  await resize();
  expect(progress.get()).toMatchObject({ ratio: 0.25, values: { n: 100 } });
});

test('a timeline can come, change and go, and without one the state has no values', async () => {
  const { at, change, progress } = await follow(undefined);
  await at(500);
  await change({ 0: { n: 0 }, 1000: { n: 10 } });
  expect(progress.get().values).toEqual({ n: 5 });
  await change({ 0: { m: 0 }, 1000: { m: 20 } });
  expect(progress.get().values).toEqual({ m: 10 });
  await change(undefined);
  expect(Object.keys(progress.get())).toEqual(['ratio', 'position', 'direction', 'velocity']);
});

test.each([
  [{ to: { n: 2 }, from: { n: 1 } }],
  [{ 500: { n: 2 }, from: { n: 1 } }],
  [{ [-100]: { n: 0 }, 100: { n: 2 } }],
  [{ '#box topTop': { n: 2 }, '#box topBottom': { n: 1 } }],
  [{ '#missing topTop': { n: 1 }, 100: 0 }],
])('%j has the value of position 0 in the first render', async (timeline) => {
  const { first, progress } = await follow(timeline);
  expect([first.values, progress.get().values]).toEqual([{ n: 1 }, { n: 1 }]);
});

function Counter({ name = 'km', onRender }: any) {
  const target = useRef<HTMLParagraphElement>(null);
  const text = useScrollValue(({ values }: any) => values[name].toFixed(), {
    target,
    timeline: { topTop: { [name]: 250, ease: (t: number) => t }, topBottom: { [name]: 50 } },
  });
  onRender?.();
  return (
    <p id="box" ref={target} style={{ margin: 0 }}>
      {text}
    </p>
  );
}

test('useScrollValue takes an inline timeline, rests, and has new names at once', async () => {
  const onRender = vi.fn();
  const ui = (name: string) => (
    <Page>
      <Counter name={name} onRender={onRender} />
    </Page>
  );
  const { rerender } = await mount(ui('km'));
  await scrollTo(1600);
  await soon(() => expect(byId('box').textContent).toBe('150'));
  onRender.mockClear();
  await frames(5);
  expect(onRender).not.toHaveBeenCalled();
  rerender(ui('miles'));
  await soon(() => expect(byId('box').textContent).toBe('150'));
});

test('a server renders the first values, and hydration half-way down finds no mismatch', async () => {
  const ui = (
    <Page>
      <Counter />
    </Page>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(ui);
  expect(byId('box').textContent).toBe('50');
  await scrollTo(1600);
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, ui, { onRecoverableError });
  onTestFinished(() => (root.unmount(), container.remove()));
  await soon(() => expect(byId('box').textContent).toBe('150'), 120);
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test.each([
  [{ 500: { n: {} } }, /"n" must be a number or a string/],
  [{ 500: { n: NaN } }, /"n" cannot be NaN/],
  [{ 500: 'own' }, /no "own" values/],
  [{ topBotom: { n: 1 } }, /unknown key/],
  [{ ease: 'wobbly' }, /unknown ease/],
  [{ '& p': { 500: { n: 1 } } }, /draws no elements/],
])('%j is reported, and the rest works', async (wrong, message) => {
  const errors = listenTo('error');
  const { at } = await follow({ 0: { n: 0 }, 1000: { n: 10 }, ...wrong });
  expect([await at(500), errors()]).toEqual([{ n: 5 }, [expect.stringMatching(message)]]);
});
