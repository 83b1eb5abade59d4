import { canKeepOwnStyle } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { listen } from '../../dom/listen.js';

function create(engine: Engine): FeatureHooks {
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
    resolveAnchor({ mount, restyles }) {
      if (!restyles || !mount.element.matches(':hover')) return;
      awaitLeave(mount);
      return { restyles: !canKeepOwnStyle(engine, mount) };
    },
    unplaced: (mount) => disposables.stop(mount),
  };
}

/** Hover styles would be taken for an element's own, so those are read once the pointer has left. */
export const hover: Feature = {
  name: 'hover',
  after: ['defer-offscreen'],
  isUsedBy: ({ writes }) => !!writes,
  create,
};
