import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// A value can be a CSS variable, so a media query can choose it and
// nothing renders. To animate on some screens only, pass `spark={{
// media: '(min-width: 56rem)' }}`.

export default function PhoneAndDesktop(): ReactElement {
  return (
    <>
      <SparkScroll.p
        className="room card arrival"
        timeline={{
          topBottom: { opacity: 0, x: 'var(--x)', y: 'var(--y)' },
          centerCenter: { opacity: 1, x: 0, y: 0 },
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
  .arrival { --x: 0px; --y: 40px }
  @media (min-width: 56rem) { .arrival { --x: -60px; --y: 0px } }
  .room { margin-block: 80vh }
`;
