import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// Each row staggers by itself, however many columns fit.
export default function StaggeredGrid(): ReactElement {
  return (
    <div className="swatches fluid">
      {Array.from({ length: 24 }, (_, index) => (
        <SparkScroll.div
          key={index}
          className="tile"
          spark={{ duration: 500, stagger: 120 }}
          timeline={{
            'topBottom+15vh': { opacity: 0, y: 30 },
            topCenter: { opacity: 1, y: [0, 'easeOutCubic'] },
          }}
        />
      ))}
    </div>
  );
}
