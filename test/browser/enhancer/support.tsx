import { render } from '@testing-library/react';
import { Component, createRef, StrictMode } from 'react';
import GSAP from 'spark-scroll-react/enhancer';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { byId, matrixOf } from '../../support/frames';

export const show = (element) => render(element, { wrapper: StrictMode });
export const xOf = (id = 'box') => Math.round(matrixOf(byId(id)).e * 100) / 100 + 0;
export const LINEAR = { duration: 100, ease: 'none' };
export const PAUSED = { ...LINEAR, paused: true };

/** Mounts an enhanced class called Scene, which renders `view(props)`. */
export function mount(view: any = () => <div id="box" />, props = {}, sources?) {
  class Scene extends Component<any> {
    render() {
      return view(this.props, this);
    }
  }
  const Enhanced = GSAP(sources)(Scene);
  const ref = createRef<any>();
  const { rerender, unmount, container } = show(<Enhanced ref={ref} {...props} />);
  return {
    instance: ref.current,
    add: ref.current.addAnimation,
    update: (next = {}) => rerender(<Enhanced ref={ref} {...next} />),
    unmount,
    container,
  };
}

export const movable = ({ left = 0 }) => <div id="box" style={{ transform: `translateX(${left}px)` }} />;

export function forbidErrors() {
  let error;
  beforeEach(() => void (error = vi.spyOn(console, 'error').mockImplementation(() => {})));
  // Animations are added outside act(), as in an app.
  afterEach(() => expect(error.mock.calls.filter(([text]) => !String(text).includes('act('))).toEqual([]));
}

/** The errors logged so far, which `forbidErrors` then lets pass. */
export function takeErrors() {
  const error = vi.mocked(console.error);
  const texts = error.mock.calls.map(([text]) => String(text)).filter((text) => !text.includes('act('));
  error.mockClear();
  return texts;
}
