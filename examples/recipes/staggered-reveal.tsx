import type { ReactElement } from 'react';
import { SparkProxy, SparkScroll } from 'spark-scroll-react';

export default function StaggeredReveal(): ReactElement {
  return (
    <SparkProxy.div proxyId="grid" className="swatches">
      {Array.from({ length: 9 }, (_, index) => (
        <SparkScroll.div
          key={index}
          className="tile"
          proxy="grid"
          // Passing the first key starts the clock.
          spark={{ duration: 500, delay: index * 70 }}
          timeline={{
            topCenter: { opacity: 0.1, scale: 0.6 },
            centerCenter: { opacity: 1, scale: [1, 'easeOutBack'] },
          }}
        />
      ))}
    </SparkProxy.div>
  );
}
