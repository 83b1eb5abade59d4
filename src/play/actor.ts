import { linear } from '../keyframes/curves.js';
import { checkEase } from './check-ease.js';
import { drawTracks } from './draw-tracks.js';
import { eachKeyframeValue, sortKeyframes, type Keyframe } from './keyframes.js';
import type { Report } from './report.js';
import type { ActorOptions, StageActor } from './stage-types.js';
import { createSurface } from './surface.js';
import { addValue, type TargetTracks } from './tracks.js';

/** An actor, with what its stage needs of it. */
export interface StageMember {
  actor: StageActor;
  options: ActorOptions;
  /** What the actor's functions get. */
  context: object;
  /** The time of its last keyframe. */
  end: number;
  draw(time: number, movementTime: number): void;
}

/** Whether `ms` is a time. If not, that is reported. */
export const checkTime = (report: Report, ms: number): boolean | undefined =>
  Number.isFinite(ms) || report('time', ms);

function buildTracks(target: object, keyframes: Keyframe[], report: Report): TargetTracks {
  const built: TargetTracks = { surface: createSurface(target), tracks: [] };
  eachKeyframeValue(keyframes, (name, value, givenEase, position, previous = position) => {
    const ease = checkEase(report, givenEase) ?? linear;
    addValue(built, name, { position, value, ease }, previous, report);
  });
  return built;
}

export function createMember(options: ActorOptions, report: Report): StageMember {
  const { context: given = {}, layer = 0 } = options;
  const context = (options.render && (given as HTMLCanvasElement).getContext?.('2d')) || given;
  let keyframes: Keyframe[] = [];
  /** Built at the first drawing after a change. */
  let built: TargetTracks | undefined;

  function setKeyframes(changed: Keyframe[]): StageActor {
    keyframes = sortKeyframes(changed);
    member.end = keyframes.at(-1)?.position ?? 0;
    built = undefined;
    return actor;
  }

  const actor: StageActor & { state: object } = {
    layer,
    state: {},
    keyframe(position, values, ease) {
      if (typeof values === 'function') report('state', values);
      return checkTime(report, position)
        ? setKeyframes([...keyframes, { position, values: { ...values }, ease }])
        : actor;
    },
    moveKeyframe: (from, to) =>
      checkTime(report, to)
        ? setKeyframes(
            keyframes.map((keyframe) =>
              keyframe.position === from ? { ...keyframe, position: to } : keyframe,
            ),
          )
        : actor,
    removeKeyframe: (ms) => setKeyframes(keyframes.filter(({ position }) => position !== ms)),
    removeAllKeyframes: () => setKeyframes([]),
  };

  const member: StageMember = {
    actor,
    options,
    context,
    end: 0,
    draw(time, movementTime) {
      if (!built) {
        // A new state holds no value of a keyframe that has been removed.
        if (options.render) actor.state = {};
        built = buildTracks(options.render ? actor.state : context, keyframes, report);
      }
      drawTracks(built, time, movementTime);
      options.render?.(context, actor.state);
    },
  };
  return member;
}
