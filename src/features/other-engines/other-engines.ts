import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { combine, type Undo } from '../../dom/listen.js';
import { changesLayout } from '../layout-properties/impact.js';

/** What one engine lets the others on its page do. Other versions of the package call this, so it may only grow. */
interface OtherEngine {
  /** Until the undo, nothing that is written counts as a change to the page. */
  lookAway(): Undo;
  /** Takes its styles off these elements, and off whatever changes layout, until the undo. */
  standAside(elements: Element[]): Undo;
}

const REGISTRY = Symbol.for('spark-scroll-react.neighbours');

const registry = (): Set<OtherEngine> =>
  ((globalThis as { [REGISTRY]?: Set<OtherEngine> })[REGISTRY] ??= new Set());

function interfaceOf({ observers, renderers, mounts, run }: Engine): OtherEngine {
  return {
    lookAway: () => observers.pause(),
    standAside(elements) {
      const all = new Set([
        ...elements,
        ...mounts
          .all()
          .filter(changesLayout)
          .map(({ element }) => element),
      ]);
      const reset = [...all]
        .flatMap((element) => renderers.on(element) ?? [])
        .filter((renderer) => renderer.resetTransform());
      renderers.transitions.skip();
      return () => {
        for (const renderer of reset) renderer.show();
        renderers.transitions.skip();
        // What the browser was drawing may have come further than script knew.
        if (reset.length) queueMicrotask(() => run(() => {}));
      };
    },
  };
}

function create(engine: Engine): FeatureHooks {
  const self = interfaceOf(engine);
  const others = (): OtherEngine[] => [...registry()].filter((other) => other !== self);
  let resumeOthers: Undo | undefined;

  return {
    start() {
      registry().add(self);
      return () => void registry().delete(self);
    },
    beginFrame() {
      resumeOthers = registry().size > 1 ? combine(others().map((other) => other.lookAway())) : undefined;
    },
    beforeRevert({ elements }, { frame }) {
      for (const other of others()) frame.undos.push(other.standAside(elements));
    },
    endFrame: () => resumeOthers?.(),
  };
}

/** Two copies of the package on one page measure without each other's animation, and do not take it for a change. */
export const otherEngines: Feature = {
  name: 'other-engines',
  // Its `endFrame` resumes the other engines' observers, so it runs after the features that write in theirs.
  after: ['fixed-page-pin', 'layout-properties', 'markers'],
  create,
};
