import type { ReactNode } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import { REVEAL_TIME, SLIDE, type CardProps, type Subject } from '../page/scene.js';

function Card({ children }: CardProps): ReactNode {
  return (
    <SparkScroll.div
      className="card"
      timeline={{ topBottom: { opacity: 0, x: SLIDE }, centerCenter: { opacity: 1, x: 0 } }}
      spark={{ duration: REVEAL_TIME, once: true }}
    >
      {children}
    </SparkScroll.div>
  );
}

export const subject: Subject = { Card };
