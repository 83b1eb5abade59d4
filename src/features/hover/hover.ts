import { listen } from '../../dom/listen.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import { canKeepOwnStyle } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';

/** Hover styles would be taken for an element's own, so those are read once the pointer has left. */
export function hover(engine: Engine): Feature {
  const { disposables, changes } = engine;

  const awaitLeave = (mount: Mount): void =>
    disposables.ensure(mount, () =>
      listen(mount.element, 'pointerleave', ({ target }) => {
        if (target !== mount.element) return;
        disposables.stop(mount);
        changes.markDirty(mount);
      }),
    );

  return {
    prepare({ jobs }) {
      for (const job of jobs) {
        if (!job.restyles || !job.mount.element.matches(':hover')) continue;
        job.restyles = !canKeepOwnStyle(engine, job.mount);
        awaitLeave(job.mount);
      }
    },
    turnedOff: (mount) => disposables.stop(mount),
  };
}
