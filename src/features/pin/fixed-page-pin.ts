import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { cancelTick, requestTick } from '../../dom/clock.js';
import { overrideStyle } from '../../dom/inline-style.js';
import type { Undo } from '../../dom/listen.js';
import { isInFixedPage } from '../../dom/scroll-container.js';
import { clamp } from '../../keyframes/values.js';

/** A CSS transition may move the page, unannounced. So it is watched until it has stood still for this many frames. */
const STILL_FRAMES = 3;

/**
 * Does the work of `position: sticky` for a pin's held box, in a fixed page that a smooth-scroll library moves.
 * Such a page trails the scroll position, so this goes by where the pin is on the screen.
 */
export const holdInFixedPage = (held: Element): Feature => ({
  name: 'fixed-page-pin',
  create: (engine) => createFor(held, engine),
});

function createFor(held: Element, { observers }: Engine): FeatureHooks {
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
    beforeRevert: release,
    located({ mount, scroller }) {
      if (mount.element === held) isNeeded = !!scroller?.view && isInFixedPage(held);
    },
    unplaced(mount) {
      if (mount.element === held) stop();
    },
    endFrame() {
      stillFrames = 0;
      if (isNeeded) hold();
    },
  };
}
