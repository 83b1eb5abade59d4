import { cancelTick, requestTick } from '../dom/clock.js';
import { combine, listen, type Undo } from '../dom/listen.js';
import { clamp } from '../keyframes/values.js';
import type { Lane } from './lane.js';
import type { Mount } from './mounts.js';
import { catchUp } from './progress/glide.js';
import { snapTarget } from './progress/snap-target.js';

/** How long, in ms, scrolling must rest to count as ended. WebKit has no `scrollend`. */
const REST = 150;
const GLIDE = 400;

const INPUT = 'wheel keydown hashchange click pointerdown mousedown mouseup touchstart touchend touchcancel';

/** The mounts that are on and have `spark.snap`. */
export const snapping = /* @__PURE__ */ new Set<Mount>();

/** The keys of the snapping timelines that the scroller is in the middle of. */
function keysAround({ index, scroller: { position, max } }: Lane): number[] {
  return index
    .within(position, position)
    .flatMap(({ plan, placement }) =>
      plan.options.snap && placement && !placement.isMotionReduced ? placement : [],
    )
    .flatMap(({ start, end, positions }) => (start < position && position < end ? positions : []))
    .filter(isFinite)
    .map((key) => clamp(key, 0, max));
}

/** A key or a link goes to a place of the user's choosing. A snap would take them away from it, or trap them. */
const isExact = ({ type, target }: Event): boolean =>
  type === 'keydown' || type === 'hashchange' || (type === 'click' && !!(target as Element).closest?.('a'));

/** Glides a scroller to a key of its snapping timelines, whenever scrolling ends among them. */
export function startSnapping(lane: Lane): Undo {
  const { scroller } = lane;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let glide = { from: 0, to: 0, begin: 0 };
  /** The position that we last saw or set. */
  let known = scroller.position;
  /** Where the scroller last came to rest. A gesture that interrupts a glide still counts from there. */
  let origin = known;
  let hasScrolled = false;
  let isHeld = false;
  let isLeftAlone = false;

  function glideOn(now: number): void {
    const { from, to, begin } = glide;
    const t = Math.min((now - begin) / GLIDE, 1);
    known = from + (to - from) * catchUp(t);
    scroller.scrollTo(known);
    if (t < 1) requestTick(glideOn);
    else origin = to;
  }

  function onRest(): void {
    if (isHeld) return;
    const from = (known = scroller.position);
    const to = (hasScrolled && !isLeftAlone ? snapTarget(keysAround(lane), from, origin) : undefined) ?? from;
    glide = { from, to, begin: performance.now() };
    hasScrolled = isLeftAlone = false;
    if (Math.abs(to - from) >= 1) requestTick(glideOn);
    else origin = from;
  }

  function stop(): void {
    clearTimeout(timer);
    cancelTick(glideOn);
  }

  function awaitRest(): void {
    stop();
    timer = setTimeout(onRest, REST);
  }

  return combine([
    stop,
    listen(scroller.view ?? scroller.source, 'scroll', () => {
      // Offsets are rounded to device pixels, so our own steps come back a little off.
      if (Math.abs(scroller.position - known) <= 1) return;
      known = scroller.position;
      hasScrolled = true;
      awaitRest();
    }),
    listen(window, INPUT, (event) => {
      isHeld = event.type === 'mousedown' || event.type === 'touchstart';
      isLeftAlone = isExact(event);
      awaitRest();
    }),
  ]);
}
