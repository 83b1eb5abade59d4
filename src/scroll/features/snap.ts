import { cancelTick, requestTick } from '../../dom/clock.js';
import { combine, listen, type Undo } from '../../dom/listen.js';
import { clamp } from '../../keyframes/values.js';
import type { Scroller } from '../measure/scroller.js';
import { catchUp } from '../progress/glide.js';
import { snapTarget } from '../progress/snap-target.js';
import type { Engine } from '../state/engine.js';
import type { Feature } from '../state/feature.js';
import type { Mount } from '../state/mount.js';
import type { Running } from '../state/running.js';

/** How long, in ms, scrolling must rest to count as ended. WebKit has no `scrollend`. */
const REST = 150;
const GLIDE = 400;

const INPUT = 'wheel keydown hashchange click pointerdown mousedown mouseup touchstart touchend touchcancel';

/** The keys of the snapping timelines that the scroller is in the middle of. */
const keysAround = (snapping: Set<Mount>, scroller: Scroller): number[] =>
  [...snapping]
    .flatMap(({ placement }) =>
      placement?.scroller === scroller &&
      !placement.isMotionReduced &&
      placement.start < scroller.position &&
      placement.end > scroller.position
        ? placement.positions
        : [],
    )
    .filter(isFinite)
    .map((key) => clamp(key, 0, scroller.farEnd));

/** Glides a scroller to a key of its snapping timelines, whenever scrolling ends among them. */
function startSnapping(snapping: Set<Mount>, scroller: Scroller, running: Running): Undo {
  let from: number, to: number, begin: number;
  /** The position that we last saw or set. */
  let known = scroller.position;
  /** Where the scroller last came to rest. A gesture that interrupts a glide still counts from there. */
  let origin = known;
  let hasScrolled: boolean, isHeld: boolean, isLeftAlone: boolean;

  const glideOn = (now: number): void => {
    const t = Math.min((now - begin) / GLIDE, 1);
    known = from + (to - from) * catchUp(t);
    scroller.scrollTo(known);
    if (t < 1) requestTick(glideOn);
    else origin = to;
  };

  const onRest = (): void => {
    if (isHeld) return;
    from = known = scroller.position;
    to =
      (hasScrolled && !isLeftAlone ? snapTarget(keysAround(snapping, scroller), from, origin) : undefined) ??
      from;
    begin = performance.now();
    hasScrolled = isLeftAlone = false;
    if (Math.abs(to - from) >= 1) requestTick(glideOn);
    else origin = from;
  };

  const stop = (): void => {
    running.stop(onRest);
    cancelTick(glideOn);
  };

  const awaitRest = (): void => {
    stop();
    running.later(onRest, REST);
  };

  return combine([
    stop,
    listen(scroller.view ?? scroller.source, 'scroll', () => {
      // Offsets are rounded to device pixels, so our own steps come back a little off.
      if (Math.abs(scroller.position - known) <= 1) return;
      known = scroller.position;
      hasScrolled = true;
      awaitRest();
    }),
    listen(window, INPUT, ({ type, target }) => {
      isHeld = type === 'mousedown' || type === 'touchstart';
      // A key or a link goes to a place of the user's choosing. A snap would take them away from it, or trap them.
      isLeftAlone =
        type === 'keydown' ||
        type === 'hashchange' ||
        (type === 'click' && !!(target as Element).closest?.('a'));
      awaitRest();
    }),
  ]);
}

/** `spark.snap`: when scrolling ends among a timeline's keys, the page glides to one of them. */
export function snap({ running }: Engine): Feature {
  const snapping = new Set<Mount>();
  const undos = new Map<Scroller, Undo>();
  let hasChanged = false;

  return {
    measured({ jobs }) {
      for (const { mount } of jobs) {
        if (!mount.plan.options.snap || !mount.placement) continue;
        snapping.add(mount);
        hasChanged = true;
      }
    },
    turnedOff(mount) {
      if (snapping.delete(mount)) hasChanged = true;
    },
    // After the frame, by when the engine listens to the scroller. So its position is read before we hear of it.
    end() {
      if (!hasChanged) return;
      hasChanged = false;
      const scrollers = new Set([...snapping].map(({ placement }) => placement!.scroller));
      for (const [scroller, undo] of undos) if (!scrollers.has(scroller) && undos.delete(scroller)) undo();
      for (const scroller of scrollers)
        if (!undos.has(scroller)) undos.set(scroller, startSnapping(snapping, scroller, running));
    },
  };
}
