import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { createSpark } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { builtinAnimator } from '../../animators/builtin/index.js';
import { DEVELOPMENT } from '../support/mode.js';
import { mount, watched } from '../support/page.js';

test('React is its production build, in which StrictMode renders once', () => {
  const Counted = vi.fn(() => null);
  render(
    <StrictMode>
      <Counted />
    </StrictMode>,
  );
  expect([Counted.mock.calls.length, DEVELOPMENT]).toEqual([1, false]);
});

test('the library gives no advice, as in production', async () => {
  const { SparkScroll, errors } = watched();
  await mount(<SparkScroll timeline={{ topBotom: { opacity: 0 } }} />);
  expect(errors).toEqual([expect.stringMatching(/unknown key\.$/)]);
});

test('both public names and paths into the source lead to the build', async () => {
  let stack = '';
  const instance = () => ((stack = new Error().stack!), builtinAnimator.instance());
  const { SparkScroll } = createSpark({ animator: { instance } });
  await mount(<SparkScroll timeline={{ 0: { opacity: 0 } }} />);
  expect(stack).toContain('/dist/esm/src/');
  expect(builtinAnimator).toBe((await import('spark-scroll-react')).builtinAnimator);
});
