import type { computed as clientComputed } from './computed.js';
import type { fit as clientFit } from './fit.js';

// A Server Component cannot send the code of `computed` and `fit`, and React would fail the whole page for trying.
// These send only the name. The engine then reports it, and the element keeps its own values.

export const computed: typeof clientComputed = () => ({ $$spark: 'computed' });

export const fit: typeof clientFit = () => {
  const value = { $$spark: 'fit' } as const;
  return { x: value, y: value, scaleX: value, scaleY: value };
};
