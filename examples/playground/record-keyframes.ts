import type { Actor, Animator } from 'spark-scroll-react';

export type Keyframe = Parameters<Actor['keyframe']>;

/** Wraps an animator to learn the keyframes it is given, whose keys have by then become pixel positions. */
export function recordKeyframes(animator: Animator, report: (keyframes: Keyframe[]) => void): Animator {
  function record(actor: Actor): Actor {
    let keyframes: Keyframe[] = [];
    return {
      keyframe(...keyframe) {
        report((keyframes = [...keyframes, keyframe]));
        actor.keyframe(...keyframe);
      },
      removeAllKeyframes() {
        report((keyframes = []));
        actor.removeAllKeyframes();
      },
      finishedAddingKeyframes: () => actor.finishedAddingKeyframes?.(),
    };
  }

  return {
    ...animator,
    instance() {
      const instance = animator.instance();
      return {
        addActor: (options) => record(instance.addActor(options)),
        update: (position) => instance.update(position),
        revert: () => instance.revert?.(),
      };
    },
  };
}
