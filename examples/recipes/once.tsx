import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

export default function Once(): ReactElement {
  return (
    <>
      <div className="room stack">
        {[true, false, true, false].map((once, index) => (
          <SparkScroll.p
            key={index}
            className="card"
            spark={{ once }}
            timeline={{
              topBottom: { opacity: 0, filter: 'blur(10px)' },
              centerCenter: { opacity: 1, filter: 'blur(0px)' },
            }}
          >
            {once ? 'Scroll back: I stay.' : 'I fade again.'}
          </SparkScroll.p>
        ))}
      </div>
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
  .room { margin-block: 80vh }
`;
