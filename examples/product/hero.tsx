import type { ReactElement } from 'react';
import { SparkScroll, SparkText } from 'spark-scroll-react';

const HILLS = {
  far: 'M0 150C120 70 220 60 360 130S600 170 740 90S1040 40 1200 130V400H0Z',
  middle: 'M0 190C160 260 280 160 460 200S760 270 920 190S1120 170 1200 200V400H0Z',
  near: 'M0 300C200 240 340 330 600 310S980 250 1200 310V400H0Z',
};

/** The further away a layer is, the more it lags behind the page. */
export const Hero = (): ReactElement => (
  <SparkScroll.section
    id="hero"
    timeline={{
      '& .sola-sun': { topTop: 'own', bottomTop: { y: '75vh', scale: 1.3 } },
      '& .far': { topTop: 'own', bottomTop: { y: '36vh' } },
      '& .middle': { topTop: 'own', bottomTop: { y: '18vh' } },
      '& hgroup': { topTop: 'own', bottomTop: { y: '45vh', opacity: 0 } },
    }}
  >
    <div className="sola-sun" />
    <hgroup>
      <p className="sola-label">The daylight lamp</p>
      <SparkText.h1
        mask
        timeline={{ from: { y: '100%' }, to: 'own', ease: 'easeOutQuart', stagger: 110 }}
        spark={{ duration: 1100, autoplay: true }}
      >
        Keep the <em>sun’s</em> hours.
      </SparkText.h1>
    </hgroup>
    {Object.entries(HILLS).map(([name, outline]) => (
      <svg key={name} className={name} viewBox="0 0 1200 400" preserveAspectRatio="none" aria-hidden>
        <path d={outline} />
      </svg>
    ))}
  </SparkScroll.section>
);
