// The order of these two imports matters.
import { takeBackSelf } from './lend-self.js';
// @ts-expect-error Rekapi ships no types. It is UMD, and only a default import of that works everywhere.
import untyped from 'rekapi';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';

takeBackSelf();

interface State {
  progress: number;
}

interface RekapiActor {
  keyframe(millisecond: number, state: State, easing?: { progress: EaseFunction }): RekapiActor;
}

/** The part of Rekapi 2 that the animator uses. */
interface Library {
  Rekapi: new () => {
    addActor(options: { render(context: unknown, state: State): void }): RekapiActor;
    update(millisecond: number): unknown;
  };
  /** An actor is a Shifty `Tweenable`, and inherits its table of eases. Shifty 2 calls that `formulas`. */
  Actor: { easing?: Record<string, unknown>; formulas?: Record<string, unknown> };
}

export const library: Library = untyped;
