import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

export const show = (element) => render(element, { wrapper: StrictMode });
export const Gap = ({ height }) => <div style={{ height }} />;
export const BOX = { height: 100, margin: 0 };

/** Puts its children 1000px down a page that has 2000px more below them. */
export const Page = ({ children }) => (
  <>
    <Gap height={1000} />
    {children}
    <Gap height={2000} />
  </>
);

/** Fails each test that logs an error, bar React 18's notice about `findDOMNode`, its one way to find an element. */
export function forbidErrors() {
  let error;
  beforeEach(() => void (error = vi.spyOn(console, 'error').mockImplementation(() => {})));
  afterEach(() => {
    expect(error.mock.calls.filter((call) => !call.join().includes('findDOMNode'))).toEqual([]);
  });
}
