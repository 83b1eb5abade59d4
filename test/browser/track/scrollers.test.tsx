// `/track` misses no update.
import { forwardRef, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { Track, TrackedDiv } from 'spark-scroll-react/track';
import { expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { BOX, mount, Page } from '../../support/page.js';
import { listenTo, openFrame, soon } from '../../support/scroll.js';

/** Lets the first call of each observer pass, which would hide a missed update. */
const settle = () => frames(5);

const shows = (text: string, root = document) =>
  soon(() => expect(root.getElementById('out')!.textContent).toBe(text));

test.each([
  ['passes its ref on', true],
  ['passes no ref on', false],
])('a component that %s renders its element later, or another, by its own state', async (_, passesRef) => {
  listenTo('error');
  let setHeight: any;
  function useLateElement(ref?: any) {
    const [height, set] = useState(0);
    setHeight = set;
    return height ? <div key={height} ref={ref} style={{ height }} /> : null;
  }
  const Plain = () => useLateElement();
  const Forwarding = forwardRef(function Forwarding(_, ref) {
    return useLateElement(ref);
  });
  await mount(
    <Page>
      <Track component={passesRef ? Forwarding : Plain}>
        {(Tracked: any, rect: DOMRect) => (
          <>
            <Tracked />
            <output id="out">{`${rect.top} ${rect.height}`}</output>
          </>
        )}
      </Track>
    </Page>,
  );
  for (const height of [200, 300]) {
    await settle();
    flushSync(() => setHeight(height));
    await shows(`2000 ${height}`);
  }
});

const Top = () => (
  <Page>
    <TrackedDiv id="out" style={BOX}>
      {(rect) => rect.top}
    </TrackedDiv>
  </Page>
);

test('scrolling inside an iframe that it is portalled into', async () => {
  const view = await openFrame(600, 400);
  await mount(createPortal(<Top />, view.document.body));
  await shows('2000', view.document);
  await settle();
  await scrollTo(1700, view);
  await shows('300', view.document);
});

test('a shift of the content above it, on a page whose size stays', async () => {
  await mount(<Top />);
  await settle();
  byId('above').style.height = '2300px';
  await shows('2300');
});
