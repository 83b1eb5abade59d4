import type { Stop } from '../keyframes/track.js';
import { clamp, type Sample } from '../keyframes/values.js';
import type { AnimateOptions, Animation, Targets } from './animate-types.js';
import { framesOf, plan } from './plan.js';
import { optionNames } from './remedy.js';
import { amount, attempt, reporter } from './report.js';
import { start } from './start.js';
import type { Run } from './surface.js';
import { surfacesOf } from './targets.js';
import { isReduced, readMotionSetting, setRunning } from './ticker.js';
import { timing, type Span } from './timing.js';
import { drawTracks } from './tracks.js';

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** Of a value that is text, only a leading number is rounded: the others may be an alpha or a factor. */
function rounder(steps: number): (value: Sample) => Sample {
  const round = (value: Sample): number => Math.round(+value * steps) / steps;
  return (value) =>
    typeof value === 'number' ? round(value) : value.replace(/^-?[\d.]+/, round as () => never);
}

/** Plays keyframes on elements or objects, by the clock. */
export function animate<Target extends Element = HTMLElement>(
  selector: string | readonly string[],
  options: AnimateOptions<Target>,
): Animation;
export function animate<Target extends object = HTMLElement>(
  targets: Targets<Target>,
  options: AnimateOptions<Target>,
): Animation;
export function animate(targets: Targets, options: AnimateOptions<never> = {}): Animation {
  const report = reporter(options);
  if (process.env.NODE_ENV !== 'production') {
    for (const name in options) if (!optionNames().includes(name)) report('option', name);
  }
  const { onKeyframe, onLoop } = options;
  const round = options.round ? rounder(+options.round) : undefined;

  const frames = framesOf(options, report);
  const allParts = plan(surfacesOf(targets, report), frames, options, report);
  const [duration, lastTime, trackTime, eachCue] = timing(
    // With nothing to draw it is a pause, which can hold up a queue.
    allParts.flatMap((part): Span[] => (part.tracks.length ? part.tracks : [part])),
    [...new Set(frames.map(([percent]) => percent))],
    options,
    report,
  );

  /** Less the targets that `stop` took out of this run. */
  let parts = allParts;
  /** 1 forwards, -1 after `reverse`. */
  let way = 1;
  /** Whether it is in its targets' lists. */
  let enlisted: boolean;
  /** Whether it has got past the queue and `onBegin`. */
  let begun: boolean;
  let updating: boolean;
  /** One for each track that this run has yet to start. It starts the track, or returns true if that is too early. */
  let waiting: ((time: number) => boolean | void)[] = [];
  /** The time up to which cues have been called. */
  let cued: number;
  let settle: ((completed: boolean) => void) | undefined;
  const goal = (): number => (way < 0 ? 0 : duration);
  const renew = (): Promise<boolean> => new Promise((resolve) => (settle = resolve));

  function draw(time: number): void {
    const at = trackTime((time = animation.time = clamp(time, 0, duration)));
    const moveTime = isReduced(options) ? trackTime(goal()) : at;
    const drawn = attempt(options, () => {
      // Every read comes before the first write, so that the browser works out styles once.
      if (waiting.length) waiting = waiting.filter((wait) => wait(Math.max(at, time)));
      for (const { surface, tracks } of parts) drawTracks(surface, tracks, at, moveTime, run, round);
      return true;
    });
    if (!drawn) release(false);
    else if (!updating) {
      // An `onUpdate` that seeks or finishes must not call itself.
      updating = true;
      attempt(options, () => options.onUpdate?.(animation));
      updating = false;
    }
  }

  function step(elapsed: number): void {
    const from = cued;
    const time = (cued = clamp(
      animation.time + elapsed * way * (amount(report, 'speed', animation.speed) ?? 1),
      0,
      duration,
    ));
    // Any callback may stop the animation or move it.
    const undisturbed = (): boolean => begun && cued === time;
    draw(time);
    if (onKeyframe || onLoop) {
      eachCue(from, time, (iteration, percent) =>
        attempt(
          options,
          () =>
            undisturbed() &&
            (percent === undefined ? onLoop?.(iteration, animation) : onKeyframe?.(percent, animation)),
        ),
      );
    }
    if (undisturbed() && time === goal()) release(true);
  }

  /** Makes the next drawing take the properties anew. */
  function reclaim(): void {
    const latest = new Map<unknown, Stop[]>();
    readMotionSetting();
    waiting = parts.flatMap(({ surface, tracks }) =>
      tracks.map(
        (track) => (time: number) =>
          (time < track.delay && track.stops[0]!.position > 0) || start(surface, track, run, latest),
      ),
    );
  }

  function release(completed: boolean): void {
    setRunning(step, (enlisted = begun = run.active = false));
    for (const { surface, tracks } of parts) {
      surface.runs.delete(run);
      for (const { channel } of tracks) if (completed && channel.owner === run) channel.home = undefined;
    }
    settle = settle?.(completed) as undefined;
    if (completed) attempt(options, () => options.onComplete?.(animation));
    for (const { surface } of parts) [...surface.runs][0]?.wake();
  }

  const run: Run = {
    wake() {
      if (
        begun ||
        !run.active ||
        (options.queue && parts.some(({ surface }) => [...surface.runs][0] !== run))
      )
        return;
      begun = true;
      if (!parts.length || attempt(options, () => options.onBegin?.(animation)) === false) release(false);
      else if (begun) {
        reclaim();
        // A keyframe on the very start counts as reached.
        cued = animation.time - way * 1e-6;
        setRunning(step, run.active);
        draw(animation.time);
      }
    },
    drop(surface) {
      parts = parts.filter((part) => part.surface !== surface);
      if (parts.length) run.wake();
      else animation.stop();
    },
  };

  const animation: Mutable<Animation> = {
    speed: 1,
    time: 0,
    duration,
    finished: renew(),
    play() {
      if (!enlisted) {
        enlisted = true;
        if (!settle) animation.finished = renew();
        if (animation.time === goal() || animation.time === Infinity) animation.time = way < 0 ? lastTime : 0;
        for (const { surface } of (parts = allParts)) {
          surface.runs.delete(run);
          surface.runs.add(run);
        }
      }
      run.active = true;
      setRunning(step, begun);
      run.wake();
    },
    pause() {
      setRunning(step, (run.active = false));
    },
    stop() {
      animation.time = 0;
      way = 1;
      release(false);
    },
    restart() {
      animation.time = 0;
      way = 1;
      begun = false;
      // It counts as the newest again, unless it has a place in a queue to keep.
      enlisted &&= !!options.queue;
      animation.play();
    },
    reverse() {
      way = -way;
      animation.play();
    },
    seek(ms) {
      if (typeof ms !== 'number' || isNaN(ms)) return report('time', ms);
      if (!begun) reclaim();
      draw((cued = clamp(ms, 0, duration)));
    },
    finish() {
      if (settle) animation.seek(goal());
      if (settle) release(true);
    },
  };
  if (options.autoplay !== false) animation.play();
  return animation;
}
