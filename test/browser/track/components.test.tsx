import { act } from '@testing-library/react';
import { Component, createRef, forwardRef, memo, useImperativeHandle, useState } from 'react';
import { createInjector, createTrackedComponent, Track, TrackedDiv } from 'spark-scroll-react/track';
import { expect, test, vi } from 'vitest';
import { byId, scrollTo, until } from '../../support/frames';
import { BOX, forbidErrors, Page, show } from './support';

forbidErrors();

const Plain = ({ children }) => (
  <p id="out" style={BOX}>
    {children}
  </p>
);

class Classy extends Component<any> {
  render() {
    return <Plain>{this.props.children}</Plain>;
  }
}

const kinds = Object.entries({
  'a function that ignores ref': Plain,
  'a memo': memo(Plain),
  'a class': Classy,
  'a forwardRef': forwardRef<any, any>((props, ref) => <p id="out" style={BOX} ref={ref} {...props} />),
  'a component with a handle': forwardRef<any, any>(function Handled(props, ref) {
    useImperativeHandle(ref, () => ({ open() {} }));
    return <Plain {...props} />;
  }),
  'a component with two elements': (props) => (
    <>
      <Plain {...props} />
      <hr />
    </>
  ),
});

test.each(kinds)('tracks %s, and adds no element', async (_, Kind: any) => {
  const { container } = show(
    <Page>
      <Track component={Kind}>{(Tracked, rect) => <Tracked>{rect.top}</Tracked>}</Track>
    </Page>,
  );
  expect(byId('out').textContent).toBe('1000');
  expect(byId('out').parentElement).toBe(container);
  await scrollTo(300);
  expect(byId('out').textContent).toBe('700');
});

test('follows a component from no element to one, and on to another', async () => {
  let setTag;
  function Changing() {
    const [Tag, set] = useState<any>(null);
    setTag = set;
    return Tag && <Tag style={BOX} />;
  }
  let seen;
  show(
    <Track component={Changing} formulas={[(_, element) => element.tagName]}>
      {(Tracked, tagName) => ((seen = tagName), (<Tracked />))}
    </Track>,
  );
  expect(seen).toBeUndefined();
  for (const tag of ['p', 'nav']) {
    act(() => setTag(tag));
    await until(() => seen === tag.toUpperCase());
  }
});

test('the component handed over is stable, and takes the newest props', async () => {
  const seen = new Set();
  const app = (className, component: any = 'div') => (
    <Page>
      <Track component={component} className={className} title="track" formulas={[]}>
        {(Div) => (seen.add(Div), (<Div id="out" title="own" />))}
      </Track>
    </Page>
  );
  const { rerender } = show(app('a'));
  const element = byId('out');
  // StrictMode throws away the very first render.
  seen.clear();
  await scrollTo(100);
  rerender(app('b'));
  expect(byId('out')).toBe(element);
  expect(element.outerHTML).toBe('<div class="b" title="own" id="out"></div>');
  rerender(app('b', 'nav'));
  expect([byId('out').tagName, seen.size]).toEqual(['NAV', 1]);
});

test("an outer Track's component works inside an inner Track", () => {
  show(
    <Track component="section">
      {(Outer, outer) => (
        <Track component="p">
          {(Inner, inner) => (
            <Outer style={{ paddingTop: 30 }}>
              <Inner id="out" style={BOX}>{`${outer.height} ${inner.height}`}</Inner>
            </Outer>
          )}
        </Track>
      )}
    </Track>,
  );
  expect([byId('out').parentElement!.tagName, byId('out').textContent]).toEqual(['SECTION', '130 100']);
});

test('ref and trackedRef both get what a plain ref would', () => {
  const [ref, trackedRef, divRef] = [createRef<any>(), createRef<any>(), createRef<any>()];
  const { unmount } = show(
    <>
      <Track component={Classy} trackedRef={trackedRef}>
        {(Tracked) => <Tracked ref={ref} />}
      </Track>
      <TrackedDiv id="div" trackedRef={divRef}>
        {() => null}
      </TrackedDiv>
    </>,
  );
  expect(ref.current).toBeInstanceOf(Classy);
  expect(trackedRef.current).toBe(ref.current);
  expect(divRef.current).toBe(byId('div'));
  unmount();
  expect([ref.current, trackedRef.current, divRef.current]).toEqual([null, null, null]);
});

test('an inline trackedRef on the handed component does not loop', async () => {
  let element;
  show(
    <Page>
      <Track>
        {(Div, rect) => (
          <Div id="out" trackedRef={(node) => void (element = node)}>
            {rect.top}
          </Div>
        )}
      </Track>
    </Page>,
  );
  await scrollTo(10);
  expect([element, element.textContent]).toEqual([byId('out'), '990']);
});

test.runIf(import.meta.env.REACT_MAJOR === '19').each(['div', kinds[3][1]])(
  "a ref's cleanup function is called in place of ref(null)",
  (component: any) => {
    const cleanup = vi.fn();
    const trackedRef = vi.fn(() => cleanup);
    show(
      <Track component={component} trackedRef={trackedRef}>
        {(Tracked) => <Tracked />}
      </Track>,
    ).unmount();
    expect(trackedRef).not.toHaveBeenCalledWith(null);
    expect(cleanup).toHaveBeenCalled();
    expect(cleanup).toHaveBeenCalledTimes(trackedRef.mock.calls.length);
  },
);

test('createInjector and createTrackedComponent set the default component', () => {
  const TrackNav = createInjector('nav');
  const TrackedPlain = createTrackedComponent(Plain);
  show(
    <Page>
      <TrackedPlain>{(rect) => rect.top}</TrackedPlain>
      <TrackNav>{(Nav, rect) => <Nav id="nav">{rect.top}</Nav>}</TrackNav>
      <TrackedDiv component="aside" id="aside">
        {() => null}
      </TrackedDiv>
    </Page>,
  );
  expect(byId('out').textContent).toBe('1000');
  expect(byId('nav').outerHTML).toBe('<nav id="nav">1100</nav>');
  expect(byId('aside').outerHTML).toBe('<aside id="aside"></aside>');
});
