import { useState } from 'react';
import { SparkProxy, SparkScroll, sparkScrollFactory } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { byId, scrollTo } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { css, listenTo, resize, soon, styleOf } from '../../../support/scroll.js';

const isShown = () => byId('box').getClientRects().length > 0;

describe('an element that is hidden until its own action', () => {
  const TOGGLE = { 'downRemoveClass,upAddClass': 'hidden' };

  function ByState({ hides }: { hides: 'itself' | 'its parent' }) {
    const [shown, setShown] = useState(false);
    const hidden = { className: shown ? '' : 'hidden' };
    return (
      <div {...(hides === 'its parent' && hidden)}>
        <SparkScroll
          id="box"
          proxy="scene"
          {...(hides === 'itself' && hidden)}
          timeline={{ ...FADE, topCenter: { onDown: () => setShown(true), onUp: () => setShown(false) } }}
        />
      </div>
    );
  }

  test.each([
    [
      'a class',
      <SparkScroll id="box" className="hidden" proxy="scene" timeline={{ ...FADE, topCenter: TOGGLE }} />,
    ],
    ['state', <ByState hides="itself" />],
    ['state on its parent', <ByState hides="its parent" />],
  ])('appears by %s past the key of its proxy, and hides again before it', async (_, element) => {
    css('.hidden { display: none }');
    await mount(
      <Page>
        <SparkProxy proxyId="scene" style={BOX} />
        {element}
      </Page>,
    );
    for (let round = 0; round < 2; round++) {
      await scrollTo(1500);
      await soon(() => expect(isShown()).toBe(false));
      await scrollTo(1800);
      await soon(() => expect([isShown(), opacity()]).toEqual([true, expect.closeTo(0.75)]));
    }
  });

  test.each([400, '50vh'])('appears past the key %s, as a back-to-top button does', async (key) => {
    css('.hidden { display: none } #box { position: fixed; bottom: 0 }');
    await mount(
      <Page>
        <SparkScroll.button id="box" className="hidden" timeline={{ [key]: TOGGLE }} />
      </Page>,
    );
    const seen = [];
    for (const position of [399, 401, 3000, 399, 401]) {
      await scrollTo(position);
      seen.push(isShown());
    }
    expect(seen).toEqual([false, true, true, false, true]);
  });

  test('appears at once when it mounts past its key', async () => {
    css('.hidden { display: none }');
    await mount(<Page />);
    await scrollTo(900);
    await mount(<SparkScroll id="box" className="hidden" timeline={{ 400: TOGGLE }} />);
    expect(isShown()).toBe(true);
  });
});

test.each([
  ['number keys do not need', 400, 1],
  ['formula keys wait for', 'topTop', 0],
])('%s the box of a hidden proxy', async (_, key, count) => {
  const onDown = vi.fn();
  await mount(
    <Page>
      <SparkProxy proxyId="scene" hidden />
      <SparkScroll style={BOX} proxy="scene" timeline={{ [key]: { onDown } }} />
    </Page>,
  );
  await scrollTo(3000);
  await resize();
  expect(onDown).toHaveBeenCalledTimes(count);
});

describe.runIf(DEVELOPMENT)('an element with no box of its own works, or says why not', () => {
  const timeline = { topBottom: { color: '#000' }, topTop: { color: '#c80000' } };
  const Styled = sparkScrollFactory(() => (
    <>
      <style>{'#text { margin: 0 }'}</style>
      <p id="text" style={BOX} />
    </>
  ));

  test.each([
    [
      'display: contents',
      <SparkScroll style={{ display: 'contents' }} timeline={timeline}>
        <p id="text" style={{ ...BOX, margin: 0 }} />
      </SparkScroll>,
    ],
    ['a component that starts with <style>', <Styled timeline={timeline} />],
  ])('%s', async (_, element) => {
    const [warnings, errors] = [listenTo('warn'), listenTo('error')];
    await mount(<Page>{element}</Page>);
    await scrollTo(1600);
    const reasons = [...warnings(/box|contents|<style/), ...errors(/box|contents|<style/)];
    expect(reasons.length ? 'explained' : styleOf('text').color).toBeOneOf(['rgb(100, 0, 0)', 'explained']);
  });
});
