'use client';

import { SparkPin, SparkScroll } from 'spark-scroll-react';
import { Track } from 'spark-scroll-react/track';

/** A page with no mistake in it. The pin is at 1000px, a few elements deep. */
export default function Sound() {
  return (
    <main style={{ padding: '1000px 0 2000px' }}>
      <section style={{ overflow: 'clip' }}>
        <SparkPin length={1000}>
          <SparkScroll.p
            id="pinned"
            style={{ width: 200, height: 400, margin: 0 }}
            timeline={{ '0%': { x: 0 }, '100%': { x: 400 } }}
            spark={{ markers: true }}
          >
            Pinned
          </SparkScroll.p>
        </SparkPin>
      </section>
      <Track component="p" formulas={[(rect) => rect.height]}>
        {(Tracked, height) => (
          <Tracked id="tracked" style={{ height: 40 }}>
            {height}
          </Tracked>
        )}
      </Track>
    </main>
  );
}
