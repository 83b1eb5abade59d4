import type { AnimatorInstance } from '../../src/keyframes/animator.js';
import type { EaseFunction } from '../../src/keyframes/ease-names.js';
import { sample } from '../../src/keyframes/track.js';
import { TrackActor } from './element-tracks.js';
import type { EngineEases } from './engine-eases.js';
import { paint } from './paint.js';

/** An actor whose segments an engine tweens. */
export class EngineActor extends TrackActor {
  readonly eases: EngineEases;

  constructor(element: Element, eases: EngineEases) {
    super(element);
    this.eases = eases;
  }

  override curve(ease: unknown): EaseFunction {
    return this.eases.curve(ease);
  }

  draw(position: number): void {
    paint(this.element, this.tracks, (track) => sample(track.stops, position, track));
  }
}

export class EngineInstance<Drawn extends EngineActor> implements AnimatorInstance {
  actors: Drawn[] = [];
  readonly createActor: (element: Element) => Drawn;

  constructor(createActor: (element: Element) => Drawn) {
    this.createActor = createActor;
  }

  addActor({ context }: { context: Element }): Drawn {
    const actor = this.createActor(context);
    this.actors = this.actors.concat(actor);
    return actor;
  }

  update(position: number): void {
    for (const actor of this.actors) actor.draw(position);
  }
}
