import { render, waitFor } from '@testing-library/react';
import { SparkScroll } from 'spark-scroll-react/css';
import { expect, test, vi } from 'vitest';

test('where there is no layout, /css hands its elements to the engine without an error', async () => {
  vi.spyOn(console, 'info').mockImplementation(() => {});
  const error = vi.spyOn(console, 'error');
  const { getByText, unmount } = render(
    <SparkScroll timeline={{ 0: { opacity: 0.25 }, 100: { opacity: 1 } }}>Text</SparkScroll>,
  );
  await waitFor(() => expect(getByText('Text').style.opacity).toBe('0.25'), { timeout: 20_000 });
  unmount();
  expect(error).not.toHaveBeenCalled();
});
