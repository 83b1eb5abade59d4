import { act, fireEvent, render } from '@testing-library/react';
import { createRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { useIsInBrowser } from '../../../src/react/use-is-in-browser.js';
import { piecesOf } from '../../../src/text/pieces.js';
import { Split, textsOf } from './support.js';

const hostIn = (container) => container.querySelector('p');

function timesFound(text) {
  getSelection()!.removeAllRanges();
  let times = 0;
  while (times < 5 && (window as any).find(text, true)) times++;
  return times;
}

/** As Chrome's translation does it. */
function translate(element) {
  for (const node of [...element.childNodes]) {
    if (node.nodeType !== Node.TEXT_NODE) translate(node);
    else node.replaceWith(Object.assign(document.createElement('font'), { textContent: 'übersetzt' }));
  }
}

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>clicked {count}</button>;
}

describe.each(['word', 'letter', 'line'])('by %s', (by) => {
  test('the text is copied once and found once', () => {
    const { container } = render(
      <Split by={by} mask style={{ width: 150 }}>
        Every <em>zebra</em>, quietly grazing
      </Split>,
    );
    getSelection()!.selectAllChildren(hostIn(container));
    expect(getSelection()!.toString().trim()).toBe('Every zebra, quietly grazing');
    expect(['zebra', 'quietly', 'graz'].map(timesFound)).toEqual([1, 1, 1]);
  });

  test('new children replace translated text', () => {
    const ui = (...children) => <Split by={by}>{children}</Split>;
    const { container, rerender } = render(ui('one two three ', <b key="b">bold</b>, ' end'));
    for (const [children, text] of [
      [['one ', <b key="b">new words</b>], 'onenewwords'],
      [[<i key="i">x</i>, 'y z'], 'xyz'],
      [[''], ''],
    ] as const) {
      translate(hostIn(container));
      rerender(ui(...children));
      expect(textsOf(piecesOf(hostIn(container))).join('')).toBe(text);
    }
  });

  test('server HTML hydrates, though the server has no dictionary', async () => {
    const App = () => (
      <Split by={by} mask portable={!useIsInBrowser()}>
        Hi 👍🏽 <b>東京の天気</b> ภาษาไทยง่าย
      </Split>
    );
    const container = document.body.appendChild(document.createElement('div'));
    const errors = vi.spyOn(console, 'error');
    vi.stubGlobal('Intl', { ...Intl, Segmenter: undefined });
    container.innerHTML = renderToString(<App />);
    vi.unstubAllGlobals();
    const [first] = piecesOf(hostIn(container));
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, <App />, { onRecoverableError }));
    onTestFinished(() => {
      root.unmount();
      container.remove();
    });
    expect([...onRecoverableError.mock.calls, ...errors.mock.calls]).toEqual([]);
    expect(piecesOf(hostIn(container))[0]).toBe(first);
    expect(textsOf(piecesOf(hostIn(container)))).toContain(by === 'letter' ? '東' : '東京');
  });
});

test('a phrase is found in words that do not move', () => {
  render(<Split moves={false}>Every zebra grazes</Split>);
  expect(timesFound('zebra grazes')).toBe(1);
});

test('a component is one piece and keeps its state, and a tag keeps its ref and handlers', () => {
  const [ref, onClick] = [createRef<HTMLElement>(), vi.fn()];
  const ui = (before) => (
    <Split>
      {before}
      <Counter /> <b {...{ ref, onClick }}>bold</b>
    </Split>
  );
  const { container, rerender, getByRole, getByText } = render(ui('one '));
  const bold = getByText('bold');
  fireEvent.click(getByRole('button'));
  rerender(ui('one (two'));
  fireEvent.click(bold);
  const pieces = piecesOf(hostIn(container));
  expect(textsOf(pieces)).toEqual(['one', '(two', 'clicked 1', 'bold']);
  expect(pieces.map((piece) => piece.style.getPropertyValue('--spark-i'))).toEqual(['0', '1', '2', '3']);
  expect(pieces[3]).toBe(bold);
  expect(ref.current!.tagName).toBe('B');
  expect(onClick).toHaveBeenCalledOnce();
});

test('the pieces of a nested text are its own', () => {
  const { container } = render(
    <Split as="div">
      one <Split by="letter">ab</Split>
    </Split>,
  );
  const [outer, inner] = container.querySelectorAll('[data-spark-text]');
  expect(piecesOf(outer)).toHaveLength(2);
  expect(textsOf(piecesOf(inner))).toEqual(['a', 'b']);
});

test('pieces are boxes in a shadow root too', () => {
  const shadow = render(<div />).container.firstElementChild!.attachShadow({ mode: 'open' });
  render(createPortal(<Split>one</Split>, shadow));
  expect(getComputedStyle(piecesOf(hostIn(shadow))[0]).display).toBe('inline-block');
});
