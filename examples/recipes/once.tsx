import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

export default function Once(): ReactElement {
  return (
    <div className="stack">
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
  );
}
