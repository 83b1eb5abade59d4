import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

const SEASONS = ['Spring', 'Summer', 'Autumn', 'Winter'];

// CSS sticks the cards. Keys ignore that, so they go on passing.
export default function StackingCards(): ReactElement {
  return (
    <ol className="stack deck">
      {SEASONS.map((season, index) => (
        <SparkScroll.li
          key={season}
          className="card"
          style={{ position: 'sticky', top: 80 + 24 * index }}
          timeline={{
            topTop: { scale: 1 },
            bottomTop: { scale: 0.85 + 0.05 * index },
          }}
        >
          {season}
        </SparkScroll.li>
      ))}
    </ol>
  );
}
