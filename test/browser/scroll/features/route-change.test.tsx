import { useEffect, useLayoutEffect, useState } from 'react';
import { SparkScroll, useScrollValue } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { css, soon } from '../../../support/scroll.js';

const useNextFrame = (run: () => void, inputs: unknown[]) =>
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The caller lists the inputs, as for any effect.
  useEffect(() => void requestAnimationFrame(run), inputs);

const Percent = () => useScrollValue(({ ratio }) => Math.round(ratio * 100));

describe.each([
  ['glides', { behavior: 'smooth', reactStrictMode: false, hook: null }],
  ['glides, with a hook under StrictMode,', { behavior: 'smooth', reactStrictMode: true, hook: <Percent /> }],
  ['jumps, with a hook under StrictMode,', { behavior: 'auto', reactStrictMode: true, hook: <Percent /> }],
])('a new route that %s from 4000 to the top', (_, { behavior, reactStrictMode, hook }) => {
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
      useAnyEffect(() => void (hasArrived && window.scrollTo(0, 0)), [hasArrived]);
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
