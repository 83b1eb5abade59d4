import { combine, type Undo } from '../../dom/listen.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';

/** What one engine lets the others on its page do. Other versions of the package call this, so it may only grow. */
interface Neighbour {
  /** Until the undo, nothing that is written counts as a change to the page. */
  lookAway(): Undo;
  /** Takes its styles off these elements, and off whatever changes layout, until the undo. */
  standAside(elements: Element[]): Undo;
}

const REGISTRY = Symbol.for('spark-scroll-react.neighbours');

const registry = (): Set<Neighbour> =>
  ((globalThis as { [REGISTRY]?: Set<Neighbour> })[REGISTRY] ??= new Set());

function neighbourOf({ observers, drawings, resizing, run }: Engine): Neighbour {
  return {
    lookAway: () => observers.pause(),
    standAside(elements) {
      const all = new Set([...elements, ...[...resizing].map(({ element }) => element)]);
      const unmoved = [...all]
        .flatMap((element) => drawings.on(element) ?? [])
        .filter((drawing) => drawing.unmove());
      drawings.transitions.skip();
      return () => {
        for (const drawing of unmoved) drawing.show();
        drawings.transitions.skip();
        // What the browser was drawing may have come further than script knew.
        if (unmoved.length) queueMicrotask(() => run(() => {}));
      };
    },
  };
}

/** Two copies of the package on one page measure without each other's animation, and do not take it for a change. */
export function neighbours(engine: Engine): Feature {
  const self = neighbourOf(engine);
  const others = (): Neighbour[] => [...registry()].filter((neighbour) => neighbour !== self);
  let lookBack: Undo | undefined;

  return {
    start() {
      registry().add(self);
      return () => void registry().delete(self);
    },
    begin() {
      lookBack = registry().size > 1 ? combine(others().map((neighbour) => neighbour.lookAway())) : undefined;
    },
    baring(elements, { frame }) {
      for (const neighbour of others()) frame.undos.push(neighbour.standAside(elements));
    },
    end: () => lookBack?.(),
  };
}
