import { act } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import * as track from 'spark-scroll-react/track';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../../../src/dom/listen';
import { byId, frames, scrollTo, until } from '../../support/frames';
import { BOX, forbidErrors, Gap, Page, show } from './support';

const { calculateScrollY, isMeasured, topBottom, topTop, Track, TrackDocument, TrackedDiv } = track;
forbidErrors();

function host() {
  const element = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => element.remove());
  return element;
}

const Position = ({ formula = topTop, child = String as any }) => (
  <TrackDocument formulas={[formula]} updateOnDidMount>
    {(inner) => (
      <Page>
        <TrackedDiv id="out" style={BOX} formulas={[inner]}>
          {child}
        </TrackedDiv>
      </Page>
    )}
  </TrackDocument>
);

test.each(
  Object.entries({
    topTop: 1000,
    topCenter: 600,
    topBottom: 200,
    centerTop: 1050,
    centerCenter: 650,
    centerBottom: 250,
    bottomTop: 1100,
    bottomCenter: 700,
    bottomBottom: 300,
  }),
)('%s is %i', (name, expected) => {
  show(<Position formula={track[name]} />);
  expect(byId('out').textContent).toBe(String(expected));
});

test('values are right when the first commit ends, on a page that is already scrolled', async () => {
  host().style.height = '2000px';
  await scrollTo(500);
  const root = createRoot(host());
  flushSync(() =>
    root.render(
      <StrictMode>
        <Position />
      </StrictMode>,
    ),
  );
  expect(byId('out').textContent).toBe('3000');
  root.unmount();
});

test('with no formulas, the child function gets the rectangle', () => {
  show(
    <Page>
      <TrackedDiv id="a" style={BOX}>
        {(rect) => rect.top}
      </TrackedDiv>
      <Track>
        {(Div, rect) => (
          <Div id="b" style={BOX}>
            {rect.top}
          </Div>
        )}
      </Track>
      <TrackDocument>
        {(rect) => (
          <div id="c" style={BOX}>
            {rect.height}
          </div>
        )}
      </TrackDocument>
    </Page>,
  );
  expect(['a', 'b', 'c'].map((id) => byId(id).textContent)).toEqual(['1000', '1100', '3300']);
});

test('a scroll never pairs a new document rectangle with an old element rectangle', async () => {
  const child = vi.fn(String);
  show(<Position child={child} />);
  child.mockClear();
  for (const top of [100, 900, 30]) await scrollTo(top);
  expect(new Set(child.mock.calls.flat())).toEqual(new Set([1000]));
});

test("follows the window's height without a scroll", async () => {
  show(<Position formula={topBottom} />);
  await frames();
  const frame = window.frameElement as HTMLElement;
  const { cssText } = frame.style;
  frame.style.height = '500px';
  try {
    await until(() => byId('out').textContent === '500');
    expect(innerHeight).toBe(500);
  } finally {
    frame.style.cssText = cssText;
    await until(() => innerHeight === 800);
  }
});

test("follows the element's size, and content that grows before it", async () => {
  show(
    <>
      <div id="before" />
      <div style={{ height: 500 }}>
        <TrackedDiv id="out" style={BOX}>
          {(rect) => `${rect.top} ${rect.height}`}
        </TrackedDiv>
      </div>
    </>,
  );
  await frames(3);
  byId('out').style.height = '150px';
  await until(() => byId('out').textContent === '0 150');
  byId('before').style.height = '70px';
  await until(() => byId('out').textContent === '70 150');
});

test('follows an inner scroller, with no TrackDocument', async () => {
  show(
    <div id="scroller" style={{ height: 300, overflow: 'auto' }}>
      <Page>
        <TrackedDiv id="out">{(rect) => rect.top}</TrackedDiv>
      </Page>
    </div>,
  );
  await scrollTo(400, byId('scroller'));
  expect(byId('out').textContent).toBe('600');
});

test('a render that moves the element is measured in the same commit', () => {
  const at = (height) => (
    <>
      <Gap height={height} />
      <TrackedDiv id="out">{(rect) => rect.top}</TrackedDiv>
    </>
  );
  const { rerender } = show(at(10));
  for (let height = 20; height < 100; height += 10) {
    rerender(at(height));
    expect(byId('out').textContent).toBe(String(height));
  }
});

test('an element that mounts later is measured at once, and is unmeasured when it goes', async () => {
  let setShown;
  function Later({ children }) {
    const [shown, set] = useState(false);
    setShown = set;
    return shown && children;
  }
  show(
    <Track formulas={[isMeasured]}>
      {(Div, measured) => (
        <>
          <p id="out">{String(measured)}</p>
          <Later>
            <Div style={BOX} />
          </Later>
        </>
      )}
    </Track>,
  );
  expect(byId('out').textContent).toBe('false');
  act(() => setShown(true));
  expect(byId('out').textContent).toBe('true');
  act(() => setShown(false));
  await until(() => byId('out').textContent === 'false');
});

test('an element that is moved by its own measurement comes to rest', async () => {
  const child = vi.fn((Div, rect) => <Div style={{ position: 'fixed', top: rect.top + 1 }} />);
  show(<Track>{child}</Track>);
  await frames(5);
  child.mockClear();
  await frames(5);
  expect(child).not.toHaveBeenCalled();
});

test('hydrates without a mismatch, and is then right', async () => {
  const app = (
    <StrictMode>
      <TrackDocument formulas={[isMeasured, calculateScrollY]}>
        {(measured, y) => <p id="state" style={BOX}>{`${measured} ${y}`}</p>}
      </TrackDocument>
      <Position />
      <Track component="h2">
        {(H2, rect) => (
          <H2 id="h2" style={BOX}>
            {rect.top}
          </H2>
        )}
      </Track>
    </StrictMode>
  );
  const container = host();
  container.innerHTML = renderToString(app);
  const texts = () => ['state', 'out', 'h2'].map((id) => byId(id).textContent);
  expect(texts()).toEqual(['false 0', '0', '0']);
  const served = byId('out');
  await scrollTo(200);
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, app, { onRecoverableError });
  await until(() => texts()[0] !== 'false 0');
  expect(texts()).toEqual(['true 200', '1100', '3000']);
  expect(byId('out')).toBe(served);
  expect(onRecoverableError).not.toHaveBeenCalled();
  root.unmount();
});

test("any number of trackers share the library's one scroll listener, and let go of it", () => {
  const spies = [vi.spyOn(window, 'addEventListener'), vi.spyOn(window, 'removeEventListener')];
  const live = () =>
    spies
      .map((spy) => spy.mock.calls.filter(([type]) => type === 'scroll').length)
      .reduce((on, off) => on - off);
  const { unmount } = show(Array.from({ length: 20 }, (_, key) => <Position key={key} />));
  expect(live()).toBe(1);
  const stop = listen(window, 'scroll', () => {});
  expect(live()).toBe(1);
  stop();
  unmount();
  expect(live()).toBe(0);
});
