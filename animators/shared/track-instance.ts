import type { AnimatorInstance } from '../../src/keyframes/animator.js';
import type { TrackActor } from './element-tracks.js';

/** An animator's instance. A class, because there is one for each element and closures would triple its memory. */
export class TrackInstance<Drawn extends TrackActor> implements AnimatorInstance {
  private readonly actorClass: new (element: Element) => Drawn;
  actors: Drawn[] = [];

  constructor(actorClass: new (element: Element) => Drawn) {
    this.actorClass = actorClass;
  }

  addActor({ context }: { context: Element }): Drawn {
    const actor = new this.actorClass(context);
    this.actors = this.actors.concat(actor);
    return actor;
  }

  update(position: number): void {
    for (const actor of this.actors) actor.draw(position);
  }
}
