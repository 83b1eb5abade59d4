import { checkTime, createMember, type StageMember } from './actor.js';
import { attempt, checkNumber, createReport } from './report.js';
import type { ActorOptions, Stage, StageEvent, StageOptions } from './stage-types.js';
import { isMotionReduced, running, readMotionSetting, setRunning } from './ticker.js';

function clearIfCanvas(context: CanvasRenderingContext2D): void {
  if (!context.clearRect) return;
  context.save();
  context.resetTransform();
  context.clearRect(0, 0, context.canvas.width, context.canvas.height);
  context.restore();
}

/** A set of actors with keyframes in ms, drawn by the clock, by `update`, or by scrolling. */
export function createStage(options: StageOptions = {}): Stage {
  const report = createReport(options);
  const handlers: Record<StageEvent, ((value: number) => void)[]> = { frame: [], loop: [], complete: [] };
  let members: StageMember[] = [];
  let contextsToClear: object[] = [];
  let drawnTime = 0;
  /** Of the playhead, within its iteration. */
  let time = 0;
  let iteration = 0;
  let iterations = Infinity;
  let isPaused = false;

  const emit = (event: StageEvent, value: number): void =>
    handlers[event].forEach((handler) => attempt(options, () => handler(value)));

  function clearCanvases(): void {
    // Last frame's too, or a canvas would keep the picture of its last actor after that was removed.
    const previous = contextsToClear;
    contextsToClear = members
      .filter((member) => member.options.clear ?? options.clear ?? true)
      .map((member) => member.context);
    for (const context of new Set([...previous, ...contextsToClear])) {
      clearIfCanvas(context as CanvasRenderingContext2D);
    }
  }

  function draw(ms: number, movementTime: number): void {
    drawnTime = ms;
    clearCanvases();
    for (const member of [...members].sort((a, b) => a.actor.layer - b.actor.layer)) {
      attempt(options, () => member.draw(ms, movementTime));
    }
    emit('frame', ms);
  }

  function step(elapsed: number): void {
    const length = stage.getAnimationLength();
    const count = length && iterations;
    const before = iteration;
    time += elapsed;
    const isComplete = time >= (count - iteration) * length;
    iteration = isComplete ? Math.ceil(count) - 1 : iteration + Math.floor(time / length);
    time = isComplete ? (count - iteration) * length : time % length;
    // Stopping rewinds, and so may a handler.
    const at = time;
    const reached = iteration;

    if (isComplete) stage.stop();
    draw(at, isMotionReduced(options) ? length : at);
    for (let loop = before + 1; loop <= reached; loop++) emit('loop', loop);
    if (isComplete) emit('complete', count);
  }

  const stage: Stage = {
    addActor(actorOptions = {}) {
      // The types of the context and the state matter only to the caller.
      const member = createMember(actorOptions as unknown as ActorOptions, report);
      members = [...members, member];
      attempt(options, () => member.options.setup?.(member.context));
      return member.actor as never;
    },
    removeActor(actor) {
      const member = members.find((other) => other.actor === actor);
      members = members.filter((other) => other !== member);
      attempt(options, () => member?.options.teardown?.(member.context));
      return stage;
    },
    play(count) {
      iterations = checkNumber(report, 'iterations', count, true) ?? iterations;

      isPaused = false;
      readMotionSetting();
      setRunning(step, true);
      return stage;
    },
    playFrom(ms, count) {
      stage.stop();
      time = checkNumber(report, 'time', ms) ?? 0;
      return stage.play(count);
    },
    pause() {
      isPaused = true;
      setRunning(step, false);
      return stage;
    },
    stop() {
      time = iteration = 0;
      iterations = Infinity;
      stage.pause();
      isPaused = false;
      return stage;
    },
    isPlaying: () => running.has(step),
    isPaused: () => isPaused,

    getAnimationLength: () => members.reduce((most, member) => Math.max(most, member.end), 0),
    update(ms = drawnTime) {
      if (checkTime(report, ms)) draw(ms, ms);
      return stage;
    },
    on(event, handler) {
      if (handlers[event]) handlers[event] = [...handlers[event], handler];
      else report('event', event);
      return stage;
    },
    off(event, handler) {
      handlers[event] &&= handlers[event].filter((other) => handler && other !== handler);
      return stage;
    },
    instance() {
      // The element gets a stage of its own, so that nothing here keeps it once it is let go.
      return createStage(options).on('frame', stage.update);
    },
  };
  return stage;
}
