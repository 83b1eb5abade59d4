import type { ReactNode } from 'react';
import type * as spark from 'spark-scroll-react';
import { SLIDE, type CardProps, type Subject } from '../page/scene.js';

export function sparkSubject({ SparkScroll }: Pick<typeof spark, 'SparkScroll'>): Subject {
  function Card({ children }: CardProps): ReactNode {
    return (
      <SparkScroll.div
        className="card"
        timeline={{ topBottom: { opacity: 0, x: SLIDE }, centerCenter: { opacity: 1, x: 0 } }}
      >
        {children}
      </SparkScroll.div>
    );
  }
  return { Card };
}
