import { useRef, type ReactElement } from 'react';
import { useScrollValue } from 'spark-scroll-react';

// The keys are measured on `target`, and the names are yours.
// React renders the number, so a server sends "0 km".

export default function Counter(): ReactElement {
  const target = useRef<HTMLParagraphElement>(null);
  const km = useScrollValue(({ values }) => values.km.toFixed(), {
    target,
    timeline: {
      bottomBottom: { km: 0 },
      'topTop-100': { km: 250 },
    },
  });

  return (
    <>
      <p ref={target} className="room card">
        <span className="big">{km} km</span> on one charge
      </p>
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
  .big {
    display: block; margin: 0; font-size: clamp(3rem, 8vw, 6rem);
    line-height: 1.1;
  }
  .room { margin-block: 80vh }
`;
