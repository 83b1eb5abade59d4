import type { ReactElement } from 'react';
import { SparkScroll, type Timeline } from 'spark-scroll-react';

const turn: Timeline = {
  from: { rotate: 0, borderRadius: '8%' },
  '50%': { borderRadius: '50%' },
  to: { rotate: 180, borderRadius: '8%' },
};

export default function PercentKeys(): ReactElement {
  return (
    <div className="centred">
      <SparkScroll.div className="tile" timeline={turn} />
      <p className="note">All the way across the viewport</p>

      <SparkScroll.div
        className="tile"
        timeline={turn}
        spark={{ range: ['topCenter', 'bottomCenter'] }}
      />
      <p className="note">Only while it crosses the middle</p>
    </div>
  );
}
