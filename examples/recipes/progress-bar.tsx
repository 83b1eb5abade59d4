import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// A width also fills under reduced motion, and from the right on a
// right-to-left page. To keep moving while the main thread is busy,
// animate `scaleX` with `transformOrigin: 'left'` and
// `reducedMotion: 'never'`. To follow one article, pass its ref as
// `proxy`, with the keys `topTop` and `bottomBottom`.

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
      <article>
        <h2>A long read</h2>
        <div className="prose" />
      </article>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .prose {
    height: 200vh;
    background:
      repeating-linear-gradient(#8884 0 0.6rem, transparent 0 1.5rem);
  }
  .progress {
    position: fixed; z-index: 3; inset: 0 0 auto; height: 0.5rem;
    background: #e8481c;
  }
`;
