import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import { Article } from '../site/article.js';

export default function ProgressBar(): ReactElement {
  return (
    <>
      <SparkScroll.div
        className="progress"
        // The bar is information, so it moves for everyone.
        spark={{ reducedMotion: 'never' }}
        timeline={{
          scrollStart: { scaleX: 0 },
          scrollEnd: { scaleX: 1 },
        }}
      />
      <Article />
    </>
  );
}
