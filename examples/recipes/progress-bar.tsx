import { useRef, type ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

export default function ProgressBar(): ReactElement {
  const article = useRef<HTMLElement>(null);

  return (
    <article ref={article}>
      <SparkScroll.div
        className="progress"
        proxy={article}
        // The bar is information, so it moves for everyone.
        spark={{ reducedMotion: 'never' }}
        timeline={{
          topTop: { scaleX: 0 },
          bottomBottom: { scaleX: 1 },
        }}
      />
      <h2>A long read</h2>
      {[1, 2, 3, 4].map((key) => (
        <div key={key} className="prose" />
      ))}
    </article>
  );
}
