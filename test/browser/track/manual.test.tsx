import { Component } from 'react';
import { Track, TrackDocument, TrackedDiv } from 'spark-scroll-react/track';
import {
  calculateScrollY,
  centerCenter,
  getDocumentElement,
  getDocumentRect,
  topBottom,
  topTop,
} from 'spark-scroll-react/track/tracking-formulas';
import { describe, expect, test, vi } from 'vitest';
import { byId, scrollTo } from '../../support/frames';
import { BOX, forbidErrors, Page, show } from './support';

forbidErrors();

describe("the uses that react-track's manual shows", () => {
  test("the document's height", () => {
    show(
      <TrackDocument formulas={[getDocumentRect]}>
        {(rect) => (
          <div id="out" style={{ height: 1234 }}>
            {rect.height}
          </div>
        )}
      </TrackDocument>,
    );
    expect(byId('out').textContent).toBe('1234');
  });

  class Card extends Component<any> {
    render() {
      return (
        <article id="out" style={BOX}>
          {this.props.children}
        </article>
      );
    }
  }

  test.each([
    ['a tag', 'h2', 'H2'],
    ['a class component', Card, 'ARTICLE'],
  ])('%s, through a formula from the document', async (_, component: any, tagName) => {
    show(
      <TrackDocument formulas={[topTop]}>
        {(fromTop) => (
          <Page>
            <Track component={component} formulas={[fromTop]}>
              {(Tracked, position) => (
                <Tracked id="out" style={BOX}>
                  {position}
                </Tracked>
              )}
            </Track>
          </Page>
        )}
      </TrackDocument>,
    );
    expect([byId('out').tagName, byId('out').textContent]).toEqual([tagName, '1000']);
    await scrollTo(640);
    expect(byId('out').textContent).toBe('1000');
  });

  test('trackedRef is called as a ref is', () => {
    const trackedRef = vi.fn();
    const { unmount } = show(<Track trackedRef={trackedRef}>{(Div) => <Div id="out" />}</Track>);
    expect(trackedRef).toHaveBeenLastCalledWith(byId('out'));
    unmount();
    expect(trackedRef).toHaveBeenLastCalledWith(null);
  });

  test('TrackedDiv', () => {
    show(
      <TrackDocument formulas={[topBottom]}>
        {(entering) => (
          <Page>
            <TrackedDiv id="out" formulas={[entering]}>
              {(position) => <b>{position}</b>}
            </TrackedDiv>
          </Page>
        )}
      </TrackDocument>,
    );
    expect(byId('out').outerHTML).toBe('<div id="out"><b>200</b></div>');
  });

  test('formulas get the rectangle and the element, and their results arrive in order', async () => {
    const child = vi.fn(() => <Page>{null}</Page>);
    const own = (rect, element) => `${element.tagName} ${rect.width}`;
    show(
      <TrackDocument formulas={[getDocumentRect, getDocumentElement, calculateScrollY, own]}>
        {child}
      </TrackDocument>,
    );
    await scrollTo(250);
    const [rect, ...rest] = child.mock.lastCall as any;
    expect([rect.top, rect.height]).toEqual([-250, 3000]);
    expect(rest).toEqual([document.documentElement, 250, 'HTML 1000']);
  });

  const middles = (outer, container) => (inner) =>
    inner.top - outer.top + (inner.height - container.clientHeight) / 2 || 0;

  test.each([
    ['centerCenter', centerCenter],
    ['a custom formula that returns a formula', middles],
  ])('%s, in the document and in another element', (_, formula) => {
    const inner = (id) => (centred) => (
      <Page>
        <TrackedDiv id={id} style={BOX} formulas={[centred]}>
          {String}
        </TrackedDiv>
      </Page>
    );
    show(
      <>
        <TrackDocument formulas={[formula]}>{inner('page')}</TrackDocument>
        <TrackedDiv style={{ height: 300 }} formulas={[formula]}>
          {inner('box')}
        </TrackedDiv>
      </>,
    );
    expect([byId('page').textContent, byId('box').textContent]).toEqual(['650', '900']);
  });
});
