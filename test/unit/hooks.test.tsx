import { renderToString } from 'react-dom/server';
import { SparkPin, useScrollProgress, useScrollValue } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';

test('on the server, the state of both hooks is that of position 0', () => {
  const error = vi.spyOn(console, 'error');
  const states: unknown[] = [];
  function Reader() {
    states.push(
      useScrollProgress({ smooth: 100 }).get(),
      useScrollValue((state) => state),
    );
    return null;
  }
  renderToString(
    <>
      <Reader />
      <SparkPin>
        <Reader />
      </SparkPin>
    </>,
  );
  expect(states).toEqual(Array(4).fill({ ratio: 0, position: 0, direction: 1, velocity: 0 }));
  expect(error).not.toHaveBeenCalled();
});
