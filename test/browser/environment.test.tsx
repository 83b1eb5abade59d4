import { render } from '@testing-library/react';
import { version } from 'react';
import { expect, test } from 'vitest';

test('the run has the React and the viewport that the other tests assume', () => {
  const { container } = render(<div style={{ height: 5000 }} />);
  expect(version.split('.')[0]).toBe(import.meta.env.REACT_MAJOR);
  expect(container.offsetTop).toBe(0);
  expect([innerWidth, innerHeight, document.documentElement.scrollHeight]).toEqual([1000, 800, 5000]);
});
