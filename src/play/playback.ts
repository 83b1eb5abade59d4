import { clamp } from '../keyframes/values.js';
import type { AnimateOptions, Animation } from './animate-types.js';
import { createClaims } from './claims.js';
import { drawTracks } from './draw-tracks.js';
import { attempt, type Report } from './report.js';
import type { Run, Surface } from './surface.js';
import { isMotionReduced, readMotionSetting, setRunning } from './ticker.js';
import { INSTANT, type Timing } from './timing.js';
import type { TargetTracks, Track } from './tracks.js';

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

const oldestRun = ({ runs }: Surface): Run | undefined => [...runs][0];

/** The controls of an animation, and the state of its present run. */
export function createPlayback(
  allTargets: TargetTracks[],
  { duration, end, loops, wrapOffset, trackTime, eachCue }: Timing,
  options: AnimateOptions<never>,
  report: Report,
): Animation {
  const { onKeyframe, onLoop } = options;
  /** Less those that `stop(target)` took out of this run. */
  let targets = allTargets;
  /** 1 forwards, -1 after `reverse`. */
  let sign = 1;
  /** Whether it is among its targets' `runs`. */
  let isListed = false;
  /** Whether it has got past the queue and `onBegin`. */
  let hasBegun = false;
  let isInOnUpdate = false;
  /** The time up to which `onKeyframe` and `onLoop` have been called. */
  let cueTime = 0;
  let resolveFinished: ((completed: boolean) => void) | undefined;

  function speed(): number {
    const { speed = 1 } = animation;
    return Number.isFinite(speed) ? speed : (report('speed', speed) ?? 1);
  }

  /** 1 while its time runs forwards, and -1 while it runs back. */
  const direction = (): number => (speed() < 0 ? -sign : sign);
  /** A negative speed takes a loop back through its start, for ever. `reverse` ends there. */
  const wraps = (): boolean => loops && speed() < 0;
  const startTime = (): number => (direction() < 0 ? end : 0);
  const finalTime = (): number => (direction() < 0 && !wraps() ? 0 : duration);
  const promiseFinished = (): Promise<boolean> => new Promise((resolve) => (resolveFinished = resolve));
  const eachTrack = (visit: (track: Track) => void): void =>
    targets.forEach(({ tracks }) => tracks.forEach(visit));

  function prepareToDraw(): void {
    readMotionSetting();
    eachTrack(claims.add);
  }

  function draw(time: number): void {
    animation.time = time;
    const at = trackTime(time);
    const movementTime = isMotionReduced(options) ? trackTime(finalTime()) : at;
    const isDrawn = attempt(options, () => {
      // Every read comes before the first write, so that the browser works out styles once.
      claims.update(at);
      for (const target of targets) drawTracks(target, at, movementTime, run, Number(options.round));
      return true;
    });
    if (!isDrawn) endRun(false);
    else if (!isInOnUpdate) {
      // An `onUpdate` that seeks or finishes must not call itself.
      isInOnUpdate = true;
      attempt(options, () => options.onUpdate?.(animation));
      isInOnUpdate = false;
    }
  }

  function step(elapsed: number): void {
    const next = animation.time + elapsed * sign * speed();
    const offset = wraps() && direction() < 0 ? wrapOffset(next) : 0;
    const time = clamp(next + offset, 0, duration);
    const from = cueTime + offset;
    cueTime = time;
    // Any callback may stop the animation or move it.
    const isStillCurrent = (): boolean => hasBegun && cueTime === time;
    draw(time);
    if (onKeyframe || onLoop) {
      eachCue(from, time, (iteration, percent) => {
        if (!isStillCurrent()) return;
        attempt(options, () =>
          percent === undefined ? onLoop?.(iteration, animation) : onKeyframe?.(percent, animation),
        );
      });
    }
    if (isStillCurrent() && time === finalTime()) endRun(true);
  }

  function startRun(): void {
    isListed = true;
    if (!resolveFinished) animation.finished = promiseFinished();
    if (animation.time === finalTime() || animation.time === Infinity) animation.time = startTime();
    targets = allTargets;
    for (const { surface } of targets) {
      surface.runs.delete(run);
      surface.runs.add(run);
    }
  }

  function endRun(completed: boolean): void {
    isListed = hasBegun = run.active = false;
    setRunning(step, false);
    for (const { surface } of targets) surface.runs.delete(run);
    resolveFinished?.(completed);
    resolveFinished = undefined;
    if (completed) {
      eachTrack(({ channel }) => {
        if (channel.owner === run) channel.original = undefined;
      });
      attempt(options, () => options.onComplete?.(animation));
    }
    for (const { surface } of targets) oldestRun(surface)?.begin();
  }

  const run: Run = {
    active: false,
    begin() {
      if (hasBegun || !run.active) return;
      if (options.queue && targets.some(({ surface }) => oldestRun(surface) !== run)) return;
      hasBegun = true;
      if (!targets.length || attempt(options, () => options.onBegin?.(animation)) === false) endRun(false);
      // `onBegin` may have stopped it.
      if (!hasBegun) return;
      prepareToDraw();
      // A keyframe on the very start counts as reached.
      cueTime = animation.time - direction() * INSTANT;
      setRunning(step, run.active);
      draw(animation.time);
    },
    remove(surface) {
      targets = targets.filter((target) => target.surface !== surface);
      if (targets.length) run.begin();
      else animation.stop();
    },
  };
  const claims = createClaims(run);

  const animation: Mutable<Animation> = {
    speed: 1,
    time: 0,
    duration,
    finished: promiseFinished(),
    play() {
      if (!isListed) startRun();
      run.active = true;
      setRunning(step, hasBegun);
      run.begin();
    },
    pause() {
      run.active = false;
      setRunning(step, false);
      eachTrack(claims.renew);
    },
    stop() {
      animation.time = 0;
      sign = 1;
      endRun(false);
    },
    restart() {
      sign = 1;
      animation.time = startTime();
      hasBegun = false;
      // It counts as the newest again, unless it has a place in a queue to keep.
      if (!options.queue) isListed = false;
      animation.play();
    },
    reverse() {
      sign = -sign;
      animation.play();
    },
    seek(ms) {
      if (typeof ms !== 'number' || isNaN(ms)) return report('time', ms);
      if (!hasBegun) prepareToDraw();
      cueTime = clamp(ms, 0, duration);
      draw(cueTime);
    },
    finish() {
      if (resolveFinished) animation.seek(finalTime());
      // `onUpdate` may have ended the run.
      if (resolveFinished) endRun(true);
    },
  };
  return animation;
}
