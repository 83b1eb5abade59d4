import { useRef } from 'react';
import { renderToString } from 'react-dom/server';
import { SparkPin, useScrollStep } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, scrollTo } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';
import { listenTo, soon } from '../../../support/scroll.js';

// The hook adds its own feature while it is mounted. Its steps are the matches of a selector.
isolateFeature('selectors', { alsoUses: ['pin', 'container-animation'] });

const step = (name: string, style: object = {}) => (
  <p key={name} id={name} style={{ height: 300, margin: 0, ...style }} />
);
const shown = () => +byId('index').dataset.index!;
const shows = (index: number) => soon(() => expect(shown()).toBe(index));

/** On the standard page, its steps are passed at 1600, 1900 and 2200. */
function Story({
  selector = 'p',
  children = [...'abc'].map((name) => step(name)),
  onRender,
  ...options
}: any) {
  const target = useRef<HTMLElement>(null);
  const index = useScrollStep(selector, { target, ...options });
  onRender?.(index);
  return (
    <article ref={target} id="index" data-index={index}>
      {children}
    </article>
  );
}

const page = (props: object = {}, at?: number) => (
  <Page at={at}>
    <Story {...props} />
    {step('outside')}
  </Page>
);

async function expectAt(...cases: [position: number, index: number][]) {
  for (const [position, index] of cases) {
    await scrollTo(position);
    await shows(index);
  }
}

test('gives the last match inside the target whose key is passed', async () => {
  await mount(page(), { reactStrictMode: true });
  await expectAt([1600, -1], [1601, 0], [4000, 2], [1950, 1], [0, -1]);
});

test('renders only when the index changes', async () => {
  const onRender = vi.fn();
  await mount(page({ onRender }));
  await expectAt([100, -1], [1700, 0], [1750, 0], [1800, 0], [2300, 2], [2400, 2]);
  expect(onRender.mock.calls.flat()).toEqual([-1, 0, 2]);
});

test('is -1 on a server, and right after a mount half-way down', async () => {
  expect(renderToString(page())).toContain('data-index="-1"');
  const { rerender } = await mount(<Page />);
  await scrollTo(2000);
  rerender(page());
  await shows(1);
});

test('follows a new key, a new selector and a page that moves', async () => {
  const { rerender } = await mount(page());
  await expectAt([2250, 2]);
  for (const [props, at, index] of [
    [{ at: 'topTop' }, 2000, 0],
    [{ at: 'topTop' }, 1900, 1],
    [{ selector: '#b, #c' }, 2000, 1],
    [{ selector: '> #c' }, 2000, 0],
    [{ selector: '& h6' }, 2000, -1],
  ] as const) {
    rerender(page(props, at));
    await shows(index);
  }
});

test('follows matches that come, go and hide, also without React', async () => {
  await mount(page());
  await expectAt([2300, 2]);
  const added = Object.assign(document.createElement('p'), { style: 'margin: 0; height: 10px' });
  byId('index').prepend(added);
  await shows(3);
  added.remove();
  await shows(2);
  byId('c').hidden = true;
  await shows(1);
  byId('c').hidden = false;
  byId('a').hidden = true;
  await shows(2);
});

test('with no target, it looks in the whole page', async () => {
  await mount(page({ target: undefined }));
  await expectAt([2600, 3], [2300, 2]);
});

test.each([
  [{}, 2],
  [{ clamp: false }, 0],
])('at the end of the page, with %j, it is at step %i', async (options, index) => {
  await mount(
    <div style={{ paddingTop: 2000 }}>
      <Story at="topTop" {...options} />
    </div>,
  );
  await expectAt([9999, index], [2090, 0]);
});

test('on a page that cannot scroll, only what is really passed counts', async () => {
  await mount(<Story>{[step('a', { height: 500 }), step('b', { height: 100 })]}</Story>);
  await shows(0);
});

test('follows a panel', async () => {
  await mount(
    <div id="panel" style={{ height: 200, overflow: 'auto' }}>
      <Story container="nearest" />
    </div>,
  );
  await scrollTo(250, byId('panel'));
  await shows(1);
});

test('follows the cards of a sliding pin', async () => {
  function Gallery() {
    const index = useScrollStep('.card', { axis: 'x', at: 'startStart' });
    return (
      <SparkPin slide id="index" data-index={index}>
        {[...'abc'].map((name) => (
          <div key={name} className="card" style={{ width: 900, height: 200 }} />
        ))}
      </SparkPin>
    );
  }
  await mount(
    <Page>
      <Gallery />
    </Page>,
  );
  await expectAt([2850, 0], [2950, 1]);
});

test.each([
  [{ selector: 'p[' }, /"selector": cannot be "p\["/],
  [{ selector: null }, /"selector": cannot be "null"/],
  [{ selector: '' }, /"selector": cannot be ""/],
  [{ at: 'topCentre' }, /topCentre/],
  [{ at: {} }, /"at": cannot be/],
  [{ target: '#index' }, /"target": cannot be "#index"/],
])('%j is reported once, and the page stays', async (props, message) => {
  const errors = listenTo('error');
  const { rerender } = await mount(page(props));
  rerender(page(props));
  await scrollTo(1000);
  expect([shown(), errors()]).toEqual([-1, [expect.stringMatching(message)]]);
});
