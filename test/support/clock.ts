import { vi } from 'vitest';

/** Puts time under the test's control. Scroll events are then the test's to send too, through `jump`. */
export function driveClock(frameLength = 10) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  // The engine takes a clock that agrees with the browser's for real, so this one starts where they cannot meet.
  vi.advanceTimersByTime(10_000_000);
  vi.spyOn(window, 'requestAnimationFrame').mockImplementation((run) => setTimeout(run, frameLength) as any);
  vi.spyOn(window, 'cancelAnimationFrame').mockImplementation((id) => clearTimeout(id));
  return (ms: number) => void vi.advanceTimersByTime(ms);
}

export function jump(top: number, scroller: Element | Window = window) {
  scroller.scrollTo({ top, behavior: 'instant' });
  scroller.dispatchEvent(new Event('scroll'));
}

/** Makes the result of `driveClock` send the scroll events that a browser would. */
export const withScrollEvents = (pass: (ms: number) => void) => (ms: number) => {
  for (; ms > 0; ms -= 10) {
    const before = scrollY;
    pass(10);
    if (scrollY !== before) window.dispatchEvent(new Event('scroll'));
  }
};
