import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

const LINES = ['One', 'thing', 'after', 'another'];

export default function Reveal(): ReactElement {
  return (
    <div className="stack">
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
  );
}
