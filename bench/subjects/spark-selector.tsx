import type { ReactNode } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import { SLIDE, type CardProps, type Subject } from '../page/scene.js';
import { Card } from './plain-card.js';

function Provider({ children }: CardProps): ReactNode {
  return (
    <SparkScroll.div
      className="grid"
      timeline={{
        '& .card': {
          topBottom: { opacity: 0, x: SLIDE },
          centerCenter: { opacity: 1, x: 0 },
          anchor: 'self',
        },
      }}
    >
      {children}
    </SparkScroll.div>
  );
}

export const subject: Subject = { Card, Provider };
