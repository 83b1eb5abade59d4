import type { ReactElement } from 'react';
import { SparkScroll, spread } from 'spark-scroll-react';

const SEASONS = ['Spring', 'Summer', 'Autumn', 'Winter'];

// CSS sticks the cards. Keys ignore that, so they go on passing.
export default function StackingCards(): ReactElement {
  return (
    <>
      <SparkScroll.ol
        className="room stack deck"
        timeline={{
          '& li': {
            anchor: 'self',
            topTop: { scale: 1 },
            bottomTop: { scale: spread(0.85, 1) },
          },
        }}
      >
        {SEASONS.map((season, index) => (
          <li
            key={season}
            className="card"
            style={{ position: 'sticky', top: 80 + 24 * index }}
          >
            {season}
          </li>
        ))}
      </SparkScroll.ol>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .stack { display: grid; gap: 1.5rem; padding: 0 }
  .card {
    margin: 0; padding: 2.25rem 1.5rem; border-radius: 10px;
    background-color: #8883; font-size: clamp(1.4rem, 2.6vw, 2rem);
    line-height: 1.15;
  }
  .deck { padding-bottom: 30vh }
  .deck .card {
    box-sizing: border-box; height: 20rem; list-style: none;
    background-color: #2b4a8b; color: white; transform-origin: top;
  }
  .deck .card:nth-child(2) { background-color: #2c7a66 }
  .deck .card:nth-child(3) { background-color: #bd3510 }
  .deck .card:nth-child(4) { background-color: #66305a }
  .room { margin-block: 80vh }
`;
