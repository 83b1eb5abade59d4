import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

export default function Snap(): ReactElement {
  return (
    <SparkPin length="150vh">
      <div className="screen centred">
        <SparkScroll.div
          className="tile"
          spark={{ snap: true }}
          timeline={{
            '0%': { rotate: 0, backgroundColor: '#e8481c' },
            '50%': { rotate: 90, backgroundColor: '#f0b23c' },
            '100%': { rotate: 180, backgroundColor: '#2b4a8b' },
          }}
        />
        <p className="note">Let go, and it squares up.</p>
      </div>
    </SparkPin>
  );
}
