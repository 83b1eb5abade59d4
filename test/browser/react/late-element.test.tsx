import { act } from '@testing-library/react';
import { forwardRef, useState, version } from 'react';
import { createSpark } from 'spark-scroll-react';
import { Track } from 'spark-scroll-react/track';
import { expect, test, vi } from 'vitest';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../support/page.js';

const findsOnlyByRef = /^19\.[012]\./.test(version);

/** A component that renders nothing until it is shown, by its own state. */
function late({ forwardsRef }) {
  let setShown;
  const Late = forwardRef<any, any>(function Late({ children }, ref) {
    const [shown, set] = useState(false);
    setShown = set;
    return (
      shown && (
        <div id="box" style={BOX} ref={forwardsRef ? ref : undefined}>
          {children}
        </div>
      )
    );
  });
  return { Late, show: (shown) => act(async () => setShown(shown)) };
}

function errorsLogged() {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  // React 18 logs this of its one way to look for an element.
  return () => error.mock.calls.map(String).filter((text) => !text.includes('findDOMNode'));
}

test.each([true, false])(
  'a component that forwards its ref may come and go in silence, with invalidateAutomatically %s',
  async (invalidateAutomatically) => {
    const errors = errorsLogged();
    const { Late, show } = late({ forwardsRef: true });
    const Animated = createSpark({ invalidateAutomatically }).sparkScrollFactory(Late);
    await mount(
      <Page>
        <Animated timeline={FADE} />
      </Page>,
    );
    await scrollTo(1600);
    for (let round = 0; round < 2; round++) {
      await show(true);
      expect(opacity()).toBeCloseTo(0.5);
      await show(false);
      await frames();
    }
    expect(errors()).toEqual([]);
  },
);

test('so may a tracked one', async () => {
  const errors = errorsLogged();
  const { Late, show } = late({ forwardsRef: true });
  await mount(
    <Page>
      <Track component={Late}>{(Tracked, rect) => <Tracked>{rect.top}</Tracked>}</Track>
    </Page>,
  );
  await show(true);
  expect([byId('box').textContent, errors()]).toEqual(['2000', []]);
});

test.runIf(findsOnlyByRef)('one that drops its ref is told, once it has an element', async () => {
  const onError = vi.fn();
  const { Late, show } = late({ forwardsRef: false });
  const { sparkScrollFactory, invalidate } = createSpark({ onError });
  const Animated = sparkScrollFactory(Late);
  await mount(<Animated timeline={FADE} />);
  expect(onError).not.toHaveBeenCalled();
  await show(true);
  invalidate();
  expect(onError.mock.calls.map(String)).toEqual([expect.stringContaining('Forward the ref')]);
});
