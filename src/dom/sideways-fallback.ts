import { overrideStyle } from './inline-style.js';
import { combine, type Undo } from './listen.js';

/** A page that scrolls by fewer px than this cannot carry a row. */
const TOO_SHORT = 40;

/** The frame's scroll bar lengthens the page, which must not be enough to take that bar away again. */
const LONG_ENOUGH = 80;

export interface SidewaysFallback {
  isOn(): boolean;
  /** Takes how far the page scrolls. Returns whether that turned the fallback on or off. */
  update(farEnd: number): boolean;
  stop: Undo;
}

/** Lets the user scroll the frame of a sliding pin sideways, while its page is too short to scroll. */
export function sidewaysFallback(frame: Element): SidewaysFallback {
  let undo: Undo | undefined;

  function stop(): void {
    undo?.();
    undo = undefined;
  }

  function update(farEnd: number): boolean {
    const isNeeded = farEnd < (undo ? LONG_ENOUGH : TOO_SHORT);
    if (isNeeded === !!undo) return false;
    if (!isNeeded) stop();
    else
      undo = combine([
        overrideStyle(frame, 'overflow-x', 'auto'),
        overrideStyle(frame, 'overflow-y', 'hidden'),
      ]);
    return true;
  }

  return { isOn: () => !!undo, update, stop };
}
