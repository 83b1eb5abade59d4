import { cancelTick, requestTick } from '../../dom/clock.js';
import { overrideStyle } from '../../dom/inline-style.js';
import type { Undo } from '../../dom/listen.js';
import { isInFixedPage } from '../../dom/scroll-container.js';
import { clamp } from '../../keyframes/values.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';

/** A CSS transition may move the page, unannounced. So it is watched until it has stood still for this many frames. */
const STILL_FRAMES = 3;

/**
 * Does the work of `position: sticky` for a pin's held box, in a fixed page that a smooth-scroll library moves.
 * Such a page trails the scroll position, so this goes by where the pin is on the screen.
 */
export function holdInFixedPage({ observers }: Engine, held: Element): Feature {
  const spacer = held.nextElementSibling!;
  let isNeeded = false;
  let shift = 0;
  let undoShift: Undo | undefined;
  let lastTop = NaN;
  let stillFrames = 0;

  function shiftBy(distance: number): void {
    if (Math.abs(distance - shift) < 0.01) return;
    const resume = observers.pause();
    undoShift?.();
    shift = distance;
    undoShift = shift ? overrideStyle(held, 'translate', `0 ${shift}px`) : undefined;
    resume();
  }

  function hold(): void {
    const box = held.getBoundingClientRect();
    const room = spacer.getBoundingClientRect();
    const line = parseFloat(getComputedStyle(held).top) || 0;
    const wanted = clamp(line, room.top - box.height, room.bottom - box.height);
    shiftBy(shift + wanted - box.top);
    stillFrames = room.top === lastTop ? stillFrames + 1 : 0;
    lastTop = room.top;
    if (stillFrames < STILL_FRAMES) requestTick(hold);
  }

  function release(): void {
    cancelTick(hold);
    shiftBy(0);
  }

  function stop(): void {
    isNeeded = false;
    release();
  }

  return {
    start: () => stop,
    beforeMeasure: release,
    located({ mount, scroller }) {
      if (mount.element === held) isNeeded = !!scroller?.view && isInFixedPage(held);
    },
    turnedOff(mount) {
      if (mount.element === held) stop();
    },
    end() {
      stillFrames = 0;
      if (isNeeded) hold();
    },
  };
}
