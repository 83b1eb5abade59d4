import type { ReactNode } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import type { CardProps, Subject } from '../page/scene.js';

function Card({ children }: CardProps): ReactNode {
  return (
    <SparkScroll.div
      className="card"
      timeline={{ topBottom: { opacity: 0, x: -40 }, centerCenter: { opacity: 1, x: 0 } }}
    >
      {children}
    </SparkScroll.div>
  );
}

export const subject: Subject = { Card };
