import { useEffect, useInsertionEffect, useState } from 'react';
import type { Controller } from './controller-types.js';

interface EffectAnimations {
  /** Counts what is added from now until React has finished its present work. */
  open(): void;
  note(controller: Controller): void;
  kill(): void;
}

function trackEffectAnimations(): EffectAnimations {
  const controllers: Controller[] = [];
  let inEffects = false;
  return {
    open() {
      inEffects = true;
      void Promise.resolve().then(() => (inEffects = false));
    },
    note(controller) {
      if (inEffects) controllers.push(controller);
    },
    kill: () => controllers.splice(0).forEach((controller) => controller.kill()),
  };
}

/**
 * For development builds. Fast Refresh runs a component's effects again without unmounting it, so the animations
 * that they added have to end first. Those from event handlers stay, as state does. Returns what takes each new one.
 */
export function useFastRefresh(): (controller: Controller) => void {
  const [animations] = useState(trackEffectAnimations);
  // Only a refresh repeats an effect whose dependencies are the same.
  useInsertionEffect(() => animations.kill(), [animations]);
  // These come before the component's own layout effects and other effects.
  useInsertionEffect(() => animations.open());
  useEffect(() => animations.open());
  return animations.note;
}
