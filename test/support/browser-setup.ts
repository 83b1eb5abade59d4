import { cleanup } from '@testing-library/react';
import { afterEach, vi } from 'vitest';

// Scrolling sets state outside act(), as it does in an app. The testing library turns this on around its own calls.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });

// Once WebKit has compiled a read of one of the window's own getters, it overlooks a stub put in its place.
for (const name of ['performance', 'innerWidth', 'innerHeight']) {
  const { get, set } = Object.getOwnPropertyDescriptor(window, name)!;
  Object.defineProperty(window, name, {
    configurable: true,
    get: () => get!.call(window),
    set: (value) => set!.call(window, value),
  });
}

const sheet = document.createElement('style');
sheet.textContent = 'html { overflow-anchor: none; scrollbar-width: none } body { margin: 0; min-height: 0 }';
document.head.append(sheet);

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
  window.scrollTo(0, 0);
});
