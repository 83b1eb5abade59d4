import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

const CSS = `
  .arrival { --x: 0px; --y: 40px }
  @media (min-width: 56rem) { .arrival { --x: -60px; --y: 0px } }
`;

export default function PhoneAndDesktop(): ReactElement {
  return (
    <>
      <style>{CSS}</style>
      <SparkScroll.p
        className="card arrival"
        timeline={{
          topBottom: { opacity: 0, x: 'var(--x)', y: 'var(--y)' },
          centerCenter: { opacity: 1, x: 0, y: 0 },
        }}
      >
        From below on a phone, from the side on a desktop
      </SparkScroll.p>
    </>
  );
}
