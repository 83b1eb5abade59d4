import type { ReactNode } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import { SLIDE, type CardProps, type Subject } from '../page/scene.js';

function Card({ children }: CardProps): ReactNode {
  return (
    <SparkScroll.div
      className="card"
      timeline={{
        topBottom: { opacity: 0, x: SLIDE, '--glow': 0 },
        centerCenter: { opacity: 1, x: 0, '--glow': 1 },
      }}
    >
      {children}
    </SparkScroll.div>
  );
}

export const subject: Subject = { Card };
