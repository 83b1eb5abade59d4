import type { PointerEvent as ReactPointerEvent } from 'react';

/** Follows a pointer until it is let go. `onMove` gets its place as a share of the width of `lane`, and that of its start. */
export function drag(
  event: ReactPointerEvent,
  lane: Element,
  onMove: (share: number, start: number) => void,
  onEnd?: () => void,
): void {
  const { left, width } = lane.getBoundingClientRect();
  const shareOf = ({ clientX }: { clientX: number }): number => (clientX - left) / width;
  const start = shareOf(event);
  const ending = new AbortController();
  // On the window, since what is dragged may be rendered anew on the way.
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', run: (next: PointerEvent) => void): void =>
    addEventListener(type, (next) => next.pointerId === event.pointerId && run(next), {
      capture: true,
      signal: ending.signal,
    });
  const end = (): void => {
    ending.abort();
    onEnd?.();
  };
  on('pointermove', (next) => onMove(shareOf(next), start));
  on('pointerup', end);
  on('pointercancel', end);
  onMove(start, start);
}

/** How far an arrow key moves something, in steps. Shift makes it ten. */
export function arrowStep({ key, shiftKey }: { key: string; shiftKey: boolean }): number {
  const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[key] ?? 0;
  return way * (shiftKey ? 10 : 1);
}
