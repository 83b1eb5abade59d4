import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

export default function Smooth(): ReactElement {
  return (
    <SparkPin length="100vh">
      <div className="screen">
        {[0, 300, 1200].map((smooth) => (
          <div key={smooth}>
            <p className="note">smooth: {smooth}</p>
            <div className="lane">
              <SparkScroll.div
                className="dot"
                spark={{ smooth }}
                timeline={{
                  from: { x: 0 },
                  to: { x: 'calc(100cqw - 100%)' },
                }}
              />
            </div>
          </div>
        ))}
      </div>
    </SparkPin>
  );
}
