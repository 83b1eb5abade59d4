import type { KeyframeEases, KeyframeValues } from '../keyframes/animator.js';
import { eachValue } from '../keyframes/each-value.js';
import { isObject } from '../keyframes/values.js';
import { amount, attempt, curve, reporter, type Report } from './report.js';
import type { ActorOptions, Stage, StageActor, StageEvent, StageOptions } from './stage-types.js';
import { createSurface, type Surface } from './surface.js';
import { isReduced, readMotionSetting, running, setRunning } from './ticker.js';
import { addValue, drawTracks, type Track } from './tracks.js';

type Key = [ms: number, state: KeyframeValues, ease: unknown];

interface Member {
  actor: StageActor;
  options: ActorOptions;
  context: CanvasRenderingContext2D;
  keys: Key[];
  compiled?: [Surface, Track[]];
}

function compile({ keys, options, actor, context }: Member, report: Report): [Surface, Track[]] {
  const surface = createSurface(options.render ? Object.assign(actor, { state: {} }).state : context);
  const tracks: Track[] = [];
  keys.forEach(([ms, state, ease], index) =>
    eachValue(state, isObject(ease) ? (ease as KeyframeEases) : {}, (name, value, mapped) =>
      addValue(
        surface,
        tracks,
        report,
        name,
        value,
        ms,
        keys[index - 1]?.[0] ?? ms,
        curve(report, isObject(ease) ? mapped : ease),
      ),
    ),
  );
  return [surface, tracks];
}

/** A set of actors with keyframes in ms, drawn by the clock, by `update`, or by scrolling. */
export function createStage(options: StageOptions = {}): Stage {
  const report = reporter(options);
  const handlers: Record<StageEvent, ((value: number) => void)[]> = { frame: [], loop: [], complete: [] };
  let members: Member[] = [];
  let canvases: CanvasRenderingContext2D[] = [];
  let drawn = 0;
  let time = 0;
  let played = 0;
  let iterations = Infinity;

  const emit = (event: StageEvent, value: number): void =>
    handlers[event].forEach((handler) => attempt(options, () => handler(value)));
  const isTime = (ms: number): boolean | undefined => Number.isFinite(ms) || report('time', ms);

  function draw(ms: number, moveTime: number): void {
    drawn = ms;
    const before = canvases;
    canvases = members
      .filter((member) => member.options.clear ?? options.clear ?? true)
      .map((member) => member.context);
    // Last frame's too, or a canvas would keep the picture of its last actor after that was removed.
    for (const context of new Set([...before, ...canvases])) {
      if (context.clearRect) {
        context.save();
        context.resetTransform();
        context.clearRect(0, 0, context.canvas.width, context.canvas.height);
        context.restore();
      }
    }
    for (const member of [...members].sort((a, b) => a.actor.layer - b.actor.layer)) {
      attempt(options, () => {
        drawTracks(...(member.compiled ??= compile(member, report)), ms, moveTime);
        member.options.render?.(member.context, member.actor.state);
      });
    }
    emit('frame', ms);
  }

  function step(elapsed: number): void {
    const length = members.reduce((most, { keys }) => Math.max(most, keys.at(-1)?.[0] ?? 0), 0);
    const count = length && iterations;
    let loop = played;
    time += elapsed;
    const done = time >= (count - played) * length;
    const loops = (played = done ? Math.ceil(count) - 1 : played + Math.floor(time / length));
    const at = (time = done ? count && (count - loops) * length : time % length);
    if (done) stage.stop();
    draw(at, isReduced(options) ? length : at);
    while (loop < loops) emit('loop', ++loop);
    if (done) emit('complete', count);
  }

  const stage: Stage = {
    addActor(given = {}) {
      const own = given as unknown as ActorOptions;
      const { context = {}, layer = 0 } = own;
      const edit = (keys: Key[]): StageActor => {
        member.keys = keys.sort((a, b) => a[0] - b[0]);
        member.compiled = undefined;
        return actor;
      };
      const actor: StageActor = {
        layer,
        state: {},
        keyframe: (ms, state, ease) =>
          isTime(ms) ? edit([...member.keys, [ms, { ...state }, ease]]) : actor,
        moveKeyframe: (from, to) =>
          isTime(to) ? edit(member.keys.map(([ms, ...rest]) => [ms === from ? to : ms, ...rest])) : actor,
        removeKeyframe: (at) => edit(member.keys.filter(([ms]) => ms !== at)),
        removeAllKeyframes: () => edit([]),
      };
      const member: Member = {
        actor,
        options: own,
        context: ((own.render && (context as HTMLCanvasElement).getContext?.('2d')) ||
          context) as CanvasRenderingContext2D,
        keys: [],
      };
      members = [...members, member];
      attempt(options, () => own.setup?.(member.context));
      return actor as never;
    },
    removeActor(actor) {
      const member = members.find((other) => other.actor === actor);
      members = members.filter((other) => other !== member);
      attempt(options, () => member?.options.teardown?.(member.context));
      return stage;
    },
    play(count) {
      iterations = amount(report, 'iterations', count, Infinity) ?? iterations;
      readMotionSetting();
      setRunning(step, true);
      return stage;
    },
    playFrom(ms, count) {
      stage.stop();
      time = amount(report, 'time', ms) ?? 0;
      return stage.play(count);
    },
    pause() {
      setRunning(step);
      return stage;
    },
    stop() {
      time = played = 0;
      iterations = Infinity;
      return stage.pause();
    },
    isPlaying: () => running.has(step),
    update(ms = drawn) {
      if (isTime(ms)) draw(ms, ms);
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
