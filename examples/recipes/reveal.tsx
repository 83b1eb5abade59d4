import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// A key names an edge of the element, then the edge of the viewport
// that it meets. Near the end of a page the last key may be out of
// reach: `spark={{ clamp: true }}` pulls it in.

const LINES = ['One', 'thing', 'after', 'another'];

export default function Reveal(): ReactElement {
  return (
    <>
      <div className="room stack">
        {LINES.map((line) => (
          <SparkScroll.p
            key={line}
            className="card"
            timeline={{
              ease: 'easeOutQuad',
              topBottom: { opacity: 0, y: 60, scale: 0.9 },
              centerCenter: { opacity: 1, y: 0, scale: 1 },
            }}
          >
            {line}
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
