import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import { Article } from '../site/article.js';

export default function ProgressBar(): ReactElement {
  return (
    <>
      <SparkScroll.div
        className="progress"
        timeline={{
          scrollStart: { width: '0%' },
          scrollEnd: { width: '100%' },
        }}
      />
      <Article />
    </>
  );
}
