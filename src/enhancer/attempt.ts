import { gsap } from 'gsap';

/** Runs `work` in no GSAP context, and afterwards makes current again the one that was. */
export function outsideContext(work: () => void): void {
  const current = (gsap.context as () => gsap.Context | undefined)();
  (current ?? gsap.context(() => {})).ignore(work);
}

/**
 * Runs code that can call into the user's, and returns whether it got through. A throw goes to the console, because
 * in React it would unmount the app.
 */
export function attempt(work: () => void): boolean {
  let done = false;
  // GSAP leaves the context of a callback open if that throws, and all later tweens would end with it.
  outsideContext(() => {
    try {
      work();
      done = true;
    } catch (error) {
      console.error(error);
    }
  });
  return done;
}
