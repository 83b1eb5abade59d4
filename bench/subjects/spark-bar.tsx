import type { ReactNode } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import type { CardProps, Subject } from '../page/scene.js';
import { sparkSubject } from './spark-card.js';

function Provider({ children }: CardProps): ReactNode {
  return (
    <>
      <SparkScroll.div className="bar" timeline={{ 0: { width: '0%' }, 25_000: { width: '100%' } }} />
      {children}
    </>
  );
}

export const subject: Subject = {
  ...sparkSubject({ SparkScroll }),
  Provider,
  css: '.bar { position: fixed; top: 0; left: 0; height: 4px; background: #c00 }',
};
