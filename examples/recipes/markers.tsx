import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

export default function Markers(): ReactElement {
  return (
    <SparkScroll.p
      className="card"
      spark={{ markers: true }}
      timeline={{
        'topCenter-100': { opacity: 0.2, rotate: -6 },
        centerCenter: { opacity: 1, rotate: 0 },
        'topTop-100': { opacity: 0.2, rotate: 6 },
      }}
    >
      Three keys, three marks
    </SparkScroll.p>
  );
}
