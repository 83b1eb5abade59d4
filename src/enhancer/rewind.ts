import type { gsap } from 'gsap';

export type Animation = gsap.core.Animation;

/** The parts of GSAP 3 that its types leave out. */
interface Internals {
  _start: number;
  _end: number;
  _pTime: number;
  timeline?: Animation;
  /** The hidden tween that writes the first frame of a from() or fromTo(). */
  _startAt?: Internals | 0;
  render(time: number, suppressEvents: boolean, force: boolean): void;
  revert(config: { kill: boolean; suppressEvents: boolean }): void;
}

const KEEP_WITHOUT_EVENTS = { kill: false, suppressEvents: true };

const internals = (animation: Animation): Internals => animation as unknown as Internals;

/** Every tween in an animation, including those that a stagger makes. */
function tweensIn(animation: Animation): gsap.core.Tween[] {
  if ('getChildren' in animation)
    return (animation as gsap.core.Timeline).getChildren(false).flatMap(tweensIn);
  const { timeline } = internals(animation);
  return [animation as gsap.core.Tween, ...(timeline ? tweensIn(timeline) : [])];
}

export const elementsIn = (animations: Animation[]): Element[] => [
  ...new Set(
    animations
      .flatMap(tweensIn)
      .flatMap((tween) => tween.targets<Element | null>())
      .filter((target): target is Element => target?.nodeType === 1),
  ),
];

/**
 * Takes an animation's effects off the page, firing no callback. The function returned puts it back at the same
 * time, starting from whatever values the page has by then.
 */
export function rewind(animation: Animation): () => void {
  const time = animation.totalTime();
  // Seeking moves these, which would cut a delay short. Their setters render, which could swallow an onComplete.
  const { _start, _end, _pTime } = internals(animation);
  // These write their first frame when they are made, before the tweens ahead of them record what to give back.
  const eager = tweensIn(animation).filter((tween) => tween.vars.immediateRender && tween.duration());
  internals(animation).revert(KEEP_WITHOUT_EVENTS);
  for (const tween of [...eager].reverse()) {
    const { _startAt } = internals(tween);
    if (!_startAt) continue;
    _startAt.render(0, true, true);
    _startAt.revert(KEEP_WITHOUT_EVENTS);
  }
  return () => {
    animation.invalidate();
    // A from() shows its first frame while it waits for its turn, and only does so by itself when it is made.
    eager.forEach((tween) => tween.render(0, true, true));
    animation.totalTime(time, true);
    Object.assign(animation, { _start, _end, _pTime });
  };
}
