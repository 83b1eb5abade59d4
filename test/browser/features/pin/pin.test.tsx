import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { SparkPin } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, matrixOf, scrollTo, until } from '../../../support/frames.js';
import { ANIMATORS, FADE, mount, opacity, Page } from '../../../support/page.js';

isolateFeature('pin', { alsoUses: ['hold-still'] });

const WHOLE = { from: { opacity: 0 }, to: { opacity: 1 } };
const top = (id = 'box') => byId(id).getBoundingClientRect().top;

describe.each(ANIMATORS)('SparkPin, with the %s animator', (_, create) => {
  const { SparkScroll, invalidate } = create();
  const Box = (props: any) => <SparkScroll id="box" style={{ height: 200 }} timeline={WHOLE} {...props} />;

  test.each([
    [800, 100],
    ['100vh', '12.5vh'],
  ])('holds for %s at %s, and is the range', async (length, offset) => {
    await mount(
      <Page>
        <SparkPin length={length} top={offset}>
          <Box />
        </SparkPin>
      </Page>,
    );
    for (const [position, expected, value] of [
      [1800, 200, 0],
      [1900, 100, 0],
      [2300, 100, 0.5],
      [2700, 100, 1],
      [2800, 0, 1],
    ]) {
      await scrollTo(position!);
      invalidate();
      expect([top(), opacity()]).toEqual([expected, expect.closeTo(value!)]);
    }
  });

  test('is the default proxy, and follows a change of length', async () => {
    const timeline = { topTop: { opacity: 0 }, bottomTop: { opacity: 1 } };
    const ui = (length: number) => (
      <Page>
        <SparkPin length={length}>
          <div style={{ height: 300 }} />
          <Box timeline={timeline} />
        </SparkPin>
      </Page>
    );
    const { rerender } = await mount(ui(500));
    await scrollTo(2500);
    expect(opacity()).toBeCloseTo(0.5);
    rerender(ui(1500));
    await until(() => Math.abs(opacity() - 0.25) < 0.005);
  });

  test('several follow each other, in a container on a page that scrolls too', async () => {
    await mount(
      <Page at={100}>
        <div id="scroller" style={{ height: 400, overflow: 'auto' }}>
          <SparkPin length={1000}>
            <Box id="a" />
          </SparkPin>
          <SparkPin length={400}>
            <Box id="b" />
          </SparkPin>
          <div style={{ height: 900 }} />
        </div>
      </Page>,
    );
    await scrollTo(1300, byId('scroller'));
    expect([opacity('a'), opacity('b'), top('b')]).toEqual([1, expect.closeTo(0.25), 100]);
  });

  test.each(['never', 'always'])(
    'drives a horizontal gallery (reduced motion: %s)',
    async (reducedMotion) => {
      await mount(
        <Page>
          <SparkPin length={1000}>
            <Box spark={{ reducedMotion }} timeline={{ from: { x: 0 }, to: { x: '-50%' } }} />
          </SparkPin>
        </Page>,
      );
      await scrollTo(2500);
      expect(matrixOf(byId('box')).e).toBeCloseTo(-byId('box').offsetWidth / 4, 0);
    },
  );

  test.each([-5, NaN, 'long', '50%'])('a length of %s is reported, and the children stay', async (length) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    await mount(
      <Page>
        <SparkPin length={length}>
          <Box />
        </SparkPin>
      </Page>,
      { reactStrictMode: true },
    );
    await scrollTo(2100);
    const ours = error.mock.calls.filter(([first]) => first instanceof Error);
    expect(ours.map(([{ message }]) => message)).toEqual([expect.stringMatching(/SparkPin.*length/)]);
    expect([top(), opacity()]).toEqual([-100, 1]);
  });
});

test('server HTML pins without script', async () => {
  const html = renderToString(
    <Page>
      <SparkPin length={500}>
        <p id="box" style={{ margin: 0 }}>
          text
        </p>
      </SparkPin>
    </Page>,
  );
  await mount(<div dangerouslySetInnerHTML={{ __html: html }} />);
  await scrollTo(2400);
  expect(top()).toBe(0);
  await scrollTo(2600);
  expect(top()).toBe(-100);
});

test('other props and the ref go to the outer element', async () => {
  const ref = createRef<HTMLDivElement>();
  const { container } = await mount(<SparkPin ref={ref} id="pin" length={9} />);
  expect([ref.current, container.firstChild]).toEqual([byId('pin'), byId('pin')]);
});

test('an element that follows a panel inside a pin is measured itself', async () => {
  const { SparkScroll } = ANIMATORS[0][1]();
  await mount(
    <Page>
      <SparkPin length={800}>
        <div id="panel" style={{ height: 400, overflow: 'auto' }}>
          <div style={{ height: 600 }} />
          <SparkScroll id="box" style={{ height: 900 }} timeline={FADE} spark={{ container: 'nearest' }} />
        </div>
      </SparkPin>
    </Page>,
  );
  await scrollTo(2300);
  await scrollTo(300, byId('panel'));
  expect(opacity()).toBeCloseTo(0.25, 2);
});
