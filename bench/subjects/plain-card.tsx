import type { ReactNode } from 'react';
import type { CardProps } from '../page/scene.js';

export function Card({ children }: CardProps): ReactNode {
  return <div className="card">{children}</div>;
}
