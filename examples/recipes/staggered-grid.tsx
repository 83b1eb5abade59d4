import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// With `duration`, passing the first key plays the timeline by the
// clock, and scrolling back reverses it unless you add `once`. For
// a wait of your own, use `delay`.

// Each row staggers by itself, however many columns fit.
export default function StaggeredGrid(): ReactElement {
  return (
    <>
      <div className="room swatches fluid">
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
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .fluid {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(6.5rem, 1fr));
    gap: 1rem;
  }
  .swatches .tile {
    width: auto; height: auto; aspect-ratio: 1; border-radius: 8%;
    background-color: #e8481c;
  }
  .swatches .tile:nth-child(4n + 2) { background-color: #3f62b0 }
  .swatches .tile:nth-child(4n) { background-color: #f0b23c }
  .room { margin-block: 80vh }
`;
