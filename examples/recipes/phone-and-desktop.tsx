import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// While its query matches, a block takes over the properties that
// it names. To animate on some screens only, pass `spark={{ media:
// '(min-width: 56rem)' }}`.

export default function PhoneAndDesktop(): ReactElement {
  return (
    <>
      <SparkScroll.p
        className="room card"
        timeline={{
          topBottom: { opacity: 0, y: 40 },
          centerCenter: 'own',
          '@media (min-width: 56rem)': {
            topBottom: { x: -60, y: 0 },
            centerCenter: 'own',
          },
        }}
      >
        From below on a phone, from the side on a desktop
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
