// `/track` misses no update.
import { forwardRef, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { Track, TrackedDiv } from 'spark-scroll-react/track';
import { expect, onTestFinished, test } from 'vitest';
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

const SCROLLER =
  '<div style="height: 300px; overflow: auto"><div style="height: 500px"></div><slot></slot></div>';

function shadowIn(parent: Element, html: string) {
  const host = parent.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  host.attachShadow({ mode: 'open' }).innerHTML = html;
  return host.shadowRoot!;
}

/** The tracked element lies 500px down in the tree's scroller. */
async function expectFollows(tree: ShadowRoot, out: () => Element) {
  const scroller = tree.firstElementChild as HTMLElement;
  const showsTop = (top: number) =>
    soon(() => expect(+out().textContent! - scroller.getBoundingClientRect().top).toBe(top));
  await showsTop(500);
  await settle();
  scroller.scrollTop = 120;
  await showsTop(380);
  await settle();
  scroller.style.overflowAnchor = 'none';
  (scroller.firstElementChild as HTMLElement).style.height = '550px';
  await showsTop(430);
}

const Bare = () => (
  <TrackedDiv id="out" style={BOX}>
    {(rect) => rect.top}
  </TrackedDiv>
);

test.each(['the same', 'an outer'])('a scroller in %s shadow tree', async (which) => {
  const tree = shadowIn(document.body, SCROLLER);
  const inner = which === 'the same' ? tree : shadowIn(tree.firstElementChild!, '<div></div>');
  await mount(createPortal(<Bare />, inner.firstElementChild!));
  await expectFollows(tree, () => inner.getElementById('out')!);
});

test('a scroller around its slot, in a shadow tree that comes later', async () => {
  await mount(
    <div id="host">
      <Bare />
    </div>,
  );
  await settle();
  const tree = byId('host').attachShadow({ mode: 'open' });
  tree.innerHTML = SCROLLER;
  await expectFollows(tree, () => byId('out'));
});

test('a shift of the content above it, on a page whose size stays', async () => {
  await mount(<Top />);
  await settle();
  byId('above').style.height = '2300px';
  await shows('2300');
});
