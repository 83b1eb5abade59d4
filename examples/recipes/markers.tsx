import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// Production builds leave the markers out.

export default function Markers(): ReactElement {
  return (
    <>
      <SparkScroll.p
        className="room card"
        spark={{ markers: true }}
        timeline={{
          'topCenter-100': { opacity: 0.2, rotate: -6 },
          centerCenter: { opacity: 1, rotate: 0 },
          'topTop-100': { opacity: 0.2, rotate: 6 },
        }}
      >
        Three keys, three marks
      </SparkScroll.p>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .card {
    margin: 0; padding: 2.25rem 1.5rem; border-radius: 10px;
    background-color: #8883; font-size: clamp(1.4rem, 2.6vw, 2rem);
    line-height: 1.15;
  }
  .room { margin-block: 80vh }
`;
