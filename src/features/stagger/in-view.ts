import type { Mount } from '../../core/binding/mount.js';
import { readBoxes } from '../../core/measure/boxes.js';
import { createMeasurer } from '../../core/measure/measurer.js';
import type { Scroller } from '../../core/measure/scroller.js';

/** A match that has started, or waits to. `begin` is its time, on the scale of `performance.now()`. */
interface Turn {
  readonly mount: Mount;
  begin: number;
}

/** The matches of one selector that set off together, from the first to begin to the last. */
export interface Queue {
  readonly turns: Turn[];
  readonly scroller: Scroller;
  /** The ms between one turn and the next. */
  readonly wait: number;
}

/** Matches share their host's keys, so only their boxes tell where each is. Their own transforms are left out. */
function viewTest(scroller: Scroller): (element: Element) => boolean {
  const { axis, position, sign, visibleSize } = scroller;
  const measurer = createMeasurer(readBoxes());
  const viewStart = position * sign;
  return (element) => {
    const { start, size } = measurer.spanOf(element, scroller, axis, measurer.offsetFrame(element));
    return start + size > viewStart && start < viewStart + visibleSize;
  };
}

/** Brings the times up to date, and into order. A match that has ended or turned back no longer waits. */
function readTimes(turns: Turn[], now: number): void {
  for (const turn of turns) {
    const { tween } = turn.mount.item.progress;
    turn.begin = tween && tween.to > tween.from ? tween.begin : Math.min(turn.begin, now);
  }
  turns.sort((a, b) => a.begin - b.begin);
}

/** Moves the matches that are in view up the queue, past those that are not. Returns those that now begin sooner. */
export function bringViewForward({ turns, scroller, wait }: Queue, now: number): Mount[] {
  const isInView = viewTest(scroller);
  const moved: Mount[] = [];
  readTimes(turns, now);
  let next = Math.max(now, turns[0]!.begin);
  let previous: { was: number; is: number } | undefined;
  for (const { mount, begin: was } of turns) {
    if (!isInView(mount.element)) continue;
    // Those that share a turn, as the words of a line do, stay together.
    const is = previous?.was === was ? previous.is : Math.min(was, next);
    previous = { was, is };
    next = Math.max(next, is + wait);
    const { progress } = mount.item;
    if (was - is < 1 || !progress.tween) continue;
    // A new tween, so that its native animations are made anew.
    progress.tween = { ...progress.tween, begin: is };
    moved.push(mount);
  }
  readTimes(turns, now);
  return moved;
}
