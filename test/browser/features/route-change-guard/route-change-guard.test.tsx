import { render } from '@testing-library/react';
import { useEffect, useLayoutEffect, useState } from 'react';
import { SparkScroll, useScrollValue } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { driveClock, jump } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { css, soon } from '../../../support/scroll.js';

isolateFeature('route-change-guard', { alsoUses: ['timed', 'progress-hooks'] });

const useNextFrame = (run: () => void, inputs: unknown[]) =>
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The caller lists the inputs, as for any effect.
  useEffect(() => void requestAnimationFrame(run), inputs);

const Percent = () => useScrollValue(({ ratio }) => Math.round(ratio * 100));

describe.each([
  ['glides', { behavior: 'smooth', reactStrictMode: false, hook: null }],
  ['glides, with a hook under StrictMode,', { behavior: 'smooth', reactStrictMode: true, hook: <Percent /> }],
  ['asks for a glide', { behavior: 'auto', asked: 'smooth', reactStrictMode: false, hook: null }],
  ['jumps, with a hook under StrictMode,', { behavior: 'auto', reactStrictMode: true, hook: <Percent /> }],
])('a new route that %s from 4000 to the top', (_, { behavior, asked, reactStrictMode, hook }: any) => {
  test.each([
    ['an effect', {}, useEffect],
    ['a layout effect', {}, useLayoutEffect],
    ['the next frame', {}, useNextFrame],
    ['an effect, with duration', { duration: 30 }, useEffect],
  ])('in %s has not spent once', async (_, spark, useAnyEffect) => {
    css(`html { scroll-behavior: ${behavior} }`);
    let go: any;
    function App() {
      const [hasArrived, setArrived] = useState(false);
      go = setArrived;
      useAnyEffect(() => void (hasArrived && window.scrollTo({ top: 0, behavior: asked })), [hasArrived]);
      return (
        <Page>
          {hasArrived && (
            <section>
              <SparkScroll id="box" style={BOX} timeline={FADE} spark={{ once: true, ...spark }} />
              {hook}
            </section>
          )}
        </Page>
      );
    }
    await mount(<App />, { reactStrictMode });
    await scrollTo(4000);
    go(true);
    await until(() => byId('box') && scrollY === 0);
    await frames(5);
    await soon(() => expect(opacity()).toBe(0));

    await scrollTo(2100);
    await soon(() => expect(opacity()).toBe(1));
    await scrollTo(0);
    await frames(5);
    expect(opacity()).toBe(1);
  });
});

test.each([
  ['a glide that is slow to get going has not spent once', [3990, 3900, 3000, 1500, 0], 0],
  ['a single jump a little later has', [0], 1],
])('%s', (_, positions, expected) => {
  const pass = driveClock();
  const { rerender } = render(<Page />);
  jump(4000);
  rerender(
    <Page>
      <SparkScroll id="box" style={BOX} timeline={FADE} spark={{ once: true }} />
    </Page>,
  );
  pass(60);
  for (const position of positions) {
    jump(position);
    pass(10);
  }
  pass(500);
  expect(opacity()).toBe(expected);
});
