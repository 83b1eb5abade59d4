import { version } from 'react';
import { beforeEach, vi } from 'vitest';
import { byId, frames, until } from '../../support/frames.js';

export const HOISTS = parseInt(version) >= 19;

/** Whether a sheet can follow the scroll here. Where it cannot, the engine has to give the same numbers. */
export const COMPILES = HOISTS && CSS.supports('animation-timeline', 'view()');

export const byEngine = (id = 'box') => byId(id).hasAttribute('data-spark-off');

/** Waits for the engine to take an element over. The first import can take a while. */
export async function handedOver(id = 'box') {
  await vi.waitUntil(() => byEngine(id), { timeout: 20_000 });
  await frames();
}

/** Waits until every element has been checked, and those that need the engine have it. */
export async function settled() {
  await import('../../../src/css/engine/engine.js');
  const count = () => document.querySelectorAll('[data-spark-off]').length;
  let [last, steady] = [-1, 0];
  await until(() => {
    steady = count() === last ? steady + 1 : 0;
    last = count();
    return steady > 5;
  });
}

/** Collects what development builds say of why the engine was needed. */
export function collectReasons() {
  const reasons: string[] = [];
  beforeEach(() => {
    reasons.length = 0;
    vi.spyOn(console, 'info').mockImplementation((text) => reasons.push(text));
  });
  return reasons;
}
