import type { AnimatorInstance } from '../../src/keyframes/animator.js';
import type { TrackActor } from './element-tracks.js';

/** The instance of an animator that has actors of its own kind. */
export abstract class TrackInstance<Drawn extends TrackActor> implements AnimatorInstance {
  actors: Drawn[] = [];

  abstract createActor(element: Element): Drawn;

  addActor({ context }: { context: Element }): Drawn {
    const actor = this.createActor(context);
    this.actors = this.actors.concat(actor);
    return actor;
  }

  update(position: number): void {
    for (const actor of this.actors) actor.draw(position);
  }
}
