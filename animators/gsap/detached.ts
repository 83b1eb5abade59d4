import { gsap } from 'gsap';

/** Stops the ticker, which loading GSAP or touching a tween starts, unless the page has work for it. */
export function rest(): void {
  // The test that GSAP itself makes, though only every two seconds.
  const isIdle =
    gsap.config().autoSleep &&
    (gsap.ticker as { _listeners?: unknown[] })._listeners?.length === 1 &&
    gsap.globalTimeline.getChildren(false).every((child) => child.paused());
  if (isIdle) gsap.ticker.sleep();
}

/**
 * A tween of length 1 that only `render` moves. It is in no timeline and no `gsap.context()`, and takes no
 * `gsap.defaults()`, so the page's own use of GSAP can neither change it nor keep it alive.
 */
export function detachedTween(target: object, vars: gsap.TweenVars): gsap.core.Tween {
  let tween!: gsap.core.Tween;
  const create = (): void => {
    tween = gsap.to(target, { ...vars, duration: 1, paused: true, lazy: false, inherit: false });
  };
  const context = gsap.context() as gsap.Context | undefined;
  if (context) context.ignore(create);
  else create();
  gsap.globalTimeline.remove(tween);
  rest();
  return tween;
}
