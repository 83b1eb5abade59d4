import type { ReactElement } from 'react';

/** The globe shines in its `color`. */
export const Lamp = (): ReactElement => (
  <span className="sola-lamp" aria-hidden>
    <span className="sola-globe" />
    <span className="sola-foot" />
  </span>
);
