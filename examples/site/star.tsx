import type { ReactElement } from 'react';

export const Star = (): ReactElement => (
  <svg className="star" viewBox="-50 -50 100 100" aria-hidden>
    <path fill="currentColor" d="M0-50Q6-6 50 0Q6 6 0 50Q-6 6-50 0Q-6-6 0-50Z" />
  </svg>
);
