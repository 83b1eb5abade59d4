import { render } from '@testing-library/react';
import { useState, version } from 'react';
import { expect, test } from 'vitest';

test('the run has the React that it names, and one copy of it', () => {
  const Version = () => <>{useState(version)[0].split('.')[0]}</>;
  expect(render(<Version />).container.textContent).toBe(import.meta.env.REACT_MAJOR);
});
