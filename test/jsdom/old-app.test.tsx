// Holds what docs/migration.md says about apps written for react-spark-scroll.
import { act, fireEvent, render } from '@testing-library/react';
import { Component } from 'react';
import ReactDOM from 'react-dom';
import createSpark from 'spark-scroll-react/gsap';
import { afterEach, expect, test, vi } from 'vitest';

const { SparkScroll } = createSpark({ invalidateAutomatically: true });

function scroll(scrollY: number) {
  window.scrollY = scrollY;
  fireEvent.scroll(window);
}

afterEach(() => {
  vi.restoreAllMocks();
  window.scrollY = 0;
});

test.runIf(process.env.REACT_MAJOR === '18')(
  'ReactDOM.render, string refs and findDOMNode work on React 18',
  () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const legacy = ReactDOM as any;
    let found;
    class App extends Component {
      componentDidMount() {
        found = legacy.findDOMNode((this as any).refs.title);
      }
      render() {
        return <SparkScroll.h1 ref="title" timeline={{ 0: { opacity: 0 }, 200: { opacity: 1 } }} />;
      }
    }
    const node = document.body.appendChild(document.createElement('div'));
    act(() => void legacy.render(<App />, node));
    scroll(50);
    expect(found).toBe(node.querySelector('h1'));
    expect(found.style.opacity).toBe('0.25');
    act(() => void legacy.unmountComponentAtNode(node));
    expect(logged.mock.calls.join()).not.toContain('spark-scroll:');
  },
);

test('a lone keyframe holds everywhere, and without its value only its action is left', () => {
  const onDown = vi.fn();
  const { container, rerender, unmount } = render(
    <SparkScroll.p timeline={{ 100: { opacity: 0.5, onDown } }} />,
  );
  const { style } = container.querySelector('p');
  expect([0, 200, 0].map((position) => (scroll(position), style.opacity))).toEqual(['0.5', '0.5', '0.5']);
  rerender(<SparkScroll.p timeline={{ 100: { onDown } }} />);
  scroll(200);
  expect([style.opacity, onDown.mock.calls.length]).toEqual(['', 2]);
  unmount();
});
