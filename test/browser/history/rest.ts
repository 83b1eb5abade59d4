// Tells when a page has come to rest, by watching what is asked of the browser.
import type { Subject } from './subjects.js';

/** A longer timer is no part of drawing. */
const LONGEST_WAIT = 900;

/** The page is restless when it has used up both. Frames alone would be too few on a quick screen. */
const LIMIT = { frames: 90, ms: 1500 };

const requestFrame = requestAnimationFrame.bind(window);

export async function passFrames(count: number) {
  for (let index = 0; index < count; index++) await new Promise(requestFrame);
}

/** Keeps the calls that a pair such as `setTimeout` and `clearTimeout` has yet to make, each with its time. */
function watchPair(startName: string, cancelName: string, onCall: () => void) {
  const host = window as any;
  const [start, cancel] = [host[startName], host[cancelName]];
  const pending = new Map<number, { due: number; call: () => void }>();
  host[startName] = (run: (...values: unknown[]) => void, wait = 0) => {
    if (wait > LONGEST_WAIT) return start.call(window, run, wait);
    const call = (...given: unknown[]) => {
      host[cancelName](id);
      onCall();
      run(...given);
    };
    const id = start.call(window, call, wait);
    pending.set(id, { due: performance.now() + wait, call });
    return id;
  };
  host[cancelName] = (id: number) => {
    pending.delete(id);
    cancel.call(window, id);
  };
  return {
    pending,
    earliest: () => [...pending.values()].sort((a, b) => a.due - b.due)[0],
    stop: () => Object.assign(host, { [startName]: start, [cancelName]: cancel }),
  };
}

const isPlaying = (animation: Animation) =>
  animation.timeline === document.timeline && animation.playState === 'running';

export interface Clock {
  passFrame(): Promise<void>;
  /** Saves the wait for a timer. */
  skipTo(timer: { due: number; call: () => void }): void;
}

export const REAL_CLOCK: Clock = { passFrame: () => passFrames(1), skipTo: ({ call }) => call() };

export function watchWork({ quietFrames, hush }: Subject, clock = REAL_CLOCK) {
  let sign: string | undefined;
  const frames = watchPair('requestAnimationFrame', 'cancelAnimationFrame', () => (sign = 'frames'));
  const timers = watchPair('setTimeout', 'clearTimeout', () => (sign ??= 'timers'));
  const observer = new MutationObserver(() => (sign ??= 'writes to the DOM'));
  const onScroll = () => (sign ??= 'scrolls');
  window.addEventListener('scroll', onScroll, true);
  observer.observe(document.body, { attributes: true, childList: true, subtree: true });

  /** The work of the next frame, if any. With nothing else left, a timer is called early, which saves its wait. */
  async function nextWork() {
    sign = undefined;
    await clock.passFrame();
    hush?.();
    if (frames.pending.size) return 'frames';
    if (document.getAnimations().some(isPlaying)) return 'animations';
    const timer = timers.earliest();
    if (timer) clock.skipTo(timer);
    return sign;
  }

  /** Waits for rest. If it never comes, this returns the kind of work that goes on. */
  async function rest() {
    const start = performance.now();
    for (let [count, quiet] = [0, 0]; quiet < quietFrames; count++) {
      const work = await nextWork();
      quiet = work ? 0 : quiet + 1;
      if (work && count > LIMIT.frames && performance.now() - start > LIMIT.ms) return work;
    }
  }

  function stop() {
    frames.stop();
    timers.stop();
    observer.disconnect();
    window.removeEventListener('scroll', onScroll, true);
  }

  return { rest, stop };
}
