import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

const OUT = { opacity: 0, y: -20 };
const IN = { opacity: 1, y: 0 };
const NEXT = { opacity: 0, y: 20 };

// Inside a pin, 0% to 100% is the stretch it holds still for.
export default function PinnedStory(): ReactElement {
  return (
    <SparkPin length="200vh">
      <div className="screen">
        <SparkScroll.div
          className="orb"
          timeline={{
            '0%': { scale: 0.3, backgroundColor: '#2b4a8b' },
            '50%': { scale: 1, backgroundColor: '#f0b23c' },
            '100%': { scale: 0.6, backgroundColor: '#e8481c' },
          }}
        />
        <div className="layers">
          <SparkScroll.h2 timeline={{ '20%': IN, '30%': OUT }}>
            Dawn
          </SparkScroll.h2>
          <SparkScroll.h2
            timeline={{
              '30%': NEXT,
              '40%': IN,
              '60%': IN,
              '70%': OUT,
            }}
          >
            Noon
          </SparkScroll.h2>
          <SparkScroll.h2 timeline={{ '70%': NEXT, '80%': IN }}>
            Dusk
          </SparkScroll.h2>
        </div>
      </div>
    </SparkPin>
  );
}
