import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { windowOf } from '../../core/measure/axis.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { combine, listen, type Undo } from '../../dom/listen.js';
import { clamp, isObject } from '../../keyframes/values.js';
import { animateScroll, isScrollAnimating } from '../animate-scroll/animate-scroll.js';
import { scrollAnimationOf } from '../animate-scroll/scroll-animation-of.js';
import { isMotionReduced } from '../reduced-motion/tags.js';
import { isStepped } from '../stepped/is-stepped.js';
import { keysAround, snapKeysOf, snapTarget } from './snap-target.js';

/** How long, in ms, scrolling must rest to count as ended. WebKit has no `scrollend`. */
const REST = 150;
/** Scrolling that begins later than this many ms after a gesture is a script's. */
const RESPONSE = 1000;

const GESTURES = ['wheel', 'mousedown', 'mouseup', 'touchstart', 'touchend', 'touchcancel'];
const TOUCH_ENDS = 'touchend touchcancel';
const INPUT = [...GESTURES, 'keydown', 'hashchange', 'click', 'pointerdown'].join(' ');

/** The key that a scroller should go to from where it is, and the mount whose key that is. */
function findStop(
  snapping: Set<Mount>,
  scroller: Scroller,
  origin: number | undefined,
): { position: number; mount: Mount } | undefined {
  const { position, maxScroll } = scroller;
  const mounts = [...snapping].filter(
    ({ placement }) => placement?.scroller === scroller && !isMotionReduced(placement),
  );
  const timelines = mounts.map(({ placement, plan }) => snapKeysOf(placement!, isStepped(plan)));
  const reachable = (key: number): number => clamp(key, 0, maxScroll);
  const goal = snapTarget(keysAround(timelines, position).map(reachable), position, origin);
  if (goal === undefined || Math.abs(goal - position) < 1) return;
  const owner = timelines.findIndex((keys) => keys.map(reachable).includes(goal));
  return { position: goal, mount: mounts[owner]! };
}

/**
 * The keyboard or a link scrolls to a place of the user's choosing. A snap would take them away from it, or trap them.
 */
const choosesPlace = ({ type, target }: Event): boolean =>
  type === 'keydown' || type === 'hashchange' || (type === 'click' && !!(target as Element).closest?.('a'));

/** Glides a scroller to a key of its snapping timelines, whenever scrolling ends among them. */
function startSnapping(engine: Engine, snapping: Set<Mount>, scroller: Scroller): Undo {
  const { disposables } = engine;
  /** The position that we last saw or set. */
  let known = scroller.position;
  /** Where the scroller last came to rest. A gesture that interrupts a tween still counts from there. */
  let origin = known;
  let gestureAt = -Infinity;
  let hasScrolled = false;
  let isGesture = false;
  let isHeld = false;
  let isLeftAlone = false;
  let cancelScroll: Undo | undefined;
  /** The undos of the listeners on the elements that are touched. */
  const touches: Undo[] = [];

  function tweenTo(goal: number, mount: Mount): void {
    const { snap } = mount.plan.options;
    cancelScroll = animateScroll(engine, scroller, () => goal, {
      ...scrollAnimationOf(mount, 'spark.snap', isObject(snap) ? snap : {}),
      onStep(position) {
        known = position;
        if (position === goal) origin = goal;
      },
    });
  }

  function onRest(): void {
    if (isHeld) return;
    if (isScrollAnimating(engine, scroller)) return awaitRest();
    known = scroller.position;
    // A wheel over an iframe scrolls the page too, and we hear nothing of it.
    const isUsers = isGesture || !!scroller.source.querySelector('iframe:hover');
    const stop = hasScrolled && !isLeftAlone && findStop(snapping, scroller, isUsers ? origin : undefined);
    if (hasScrolled) gestureAt = -Infinity;
    hasScrolled = isGesture = isLeftAlone = false;
    if (stop) tweenTo(stop.position, stop.mount);
    else origin = known;
  }

  function halt(): void {
    disposables.stop(onRest);
    cancelScroll?.();
  }

  function awaitRest(): void {
    halt();
    disposables.later(onRest, REST);
  }

  function onInput(event: Event): void {
    const hasFingers = !!(event as Partial<TouchEvent>).touches?.length;
    isHeld = event.type === 'mousedown' || event.type === 'touchstart' || hasFingers;
    isLeftAlone = choosesPlace(event);
    gestureAt = GESTURES.includes(event.type) ? performance.now() : -Infinity;
    // What scrolls after a click on a button is that button's script, even while the page still glides.
    if (event.type === 'click') isGesture = false;
    // A touch ends on the element that it began on. If that has left the page, the window hears nothing.
    if (event.type === 'touchstart') touches.push(listen(event.composedPath()[0]!, TOUCH_ENDS, onInput));
    else if (event.type.startsWith('touch') && !hasFingers) forgetTouches();
    awaitRest();
  }

  function forgetTouches(): void {
    for (const undo of touches.splice(0)) undo();
  }

  return combine([
    halt,
    forgetTouches,
    listen(scroller.view ?? scroller.source, 'scroll', () => {
      // Offsets are rounded to device pixels, so our own steps come back a little off.
      if (Math.abs(scroller.position - known) <= 1) return;
      known = scroller.position;
      hasScrolled = true;
      isGesture ||= isHeld || performance.now() - gestureAt < RESPONSE;
      awaitRest();
    }),
    listen(windowOf(scroller.source), INPUT, onInput),
  ]);
}

function create(engine: Engine): FeatureHooks {
  const snapping = new Set<Mount>();
  const undos = new Map<Scroller, Undo>();
  let hasChanged = false;

  return {
    afterMeasure({ jobs }) {
      for (const { mount } of jobs) {
        if (!mount.plan.options.snap || !mount.placement) continue;
        snapping.add(mount);
        hasChanged = true;
      }
    },
    unplaced(mount) {
      if (snapping.delete(mount)) hasChanged = true;
    },
    // Our scroll listener is added after the engine's, so that `scroller.position` is up to date when ours runs.
    endFrame() {
      if (!hasChanged) return;
      hasChanged = false;
      const scrollers = new Set([...snapping].map(({ placement }) => placement!.scroller));
      for (const [scroller, undo] of undos) if (!scrollers.has(scroller) && undos.delete(scroller)) undo();
      for (const scroller of scrollers)
        if (!undos.has(scroller)) undos.set(scroller, startSnapping(engine, snapping, scroller));
    },
  };
}

/** `spark.snap`: when scrolling ends among a timeline's keys, the page glides to one of them. */
export const snap: Feature = {
  name: 'snap',
  isUsedBy: ({ options }) => !!options.snap,
  create,
};
