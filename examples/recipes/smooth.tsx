import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

const PACES = [0, 300, 1200, { stiffness: 120, damping: 8 }];

export default function Smooth(): ReactElement {
  return (
    <SparkPin length="100vh">
      <div className="screen">
        {PACES.map((smooth, index) => (
          <div key={index}>
            <p className="note">smooth: {JSON.stringify(smooth)}</p>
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
