import type { ReactElement } from 'react';
import { SparkScroll, SparkText } from 'spark-scroll-react';

/** The sun's way from midwinter to midsummer. */
const ARCS = ['M380 390Q600 170 820 390', 'M220 390Q600 -70 980 390', 'M40 390Q600 -350 1160 390'];

export const SunPath = (): ReactElement => (
  <section id="sun-path">
    <SparkScroll.svg
      viewBox="0 0 1200 400"
      aria-hidden
      timeline={{
        // With a `pathLength` of 100, the dash offset is the percentage that is still to draw.
        '& path': { topBottom: { strokeDashoffset: 100 }, centerCenter: 'own', stagger: '40%' },
        '& circle': { topCenter: { opacity: 0 }, centerCenter: 'own' },
      }}
    >
      {ARCS.map((arc) => (
        <path key={arc} d={arc} pathLength={100} strokeDasharray="100 110" />
      ))}
      <circle cx={600} cy={20} r={18} />
    </SparkScroll.svg>
    <SparkText.h2
      mask
      timeline={{ from: { y: '100%' }, to: 'own', ease: 'easeOutQuart', stagger: 90 }}
      spark={{ duration: 800, trigger: 'bottomBottom' }}
    >
      Bring the <em>day</em> indoors.
    </SparkText.h2>
    <p>Sola is made up. The page is real, and its source is in examples/product.</p>
  </section>
);
