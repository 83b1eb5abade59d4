import type { ReactNode } from 'react';
import { SparkText } from 'spark-scroll-react';
import { DIM, SHARE, type TextSubject } from '../page/words.js';

function Text({ children }: { children: string }): ReactNode {
  return (
    <SparkText.p
      timeline={{ topCenter: { opacity: DIM }, bottomCenter: { opacity: 1 }, stagger: `${SHARE * 100}%` }}
    >
      {children}
    </SparkText.p>
  );
}

export const subject: TextSubject = { Text, pieces: '[data-spark-piece]' };
