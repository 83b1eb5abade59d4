import type { ReactElement } from 'react';
import { SparkScroll, type Timeline } from 'spark-scroll-react';

// `stagger` starts each sibling 200 ms after the one before it.

const timeline: Timeline = {
  from: { opacity: 0, y: 30 },
  to: { opacity: 1, y: 0, ease: 'easeOutCubic' },
};
const spark = { autoplay: true, duration: 800, stagger: 200 };

export default function HeroEntrance(): ReactElement {
  return (
    <>
      <div className="opening centred">
        <SparkScroll.div
          className="orb"
          timeline={timeline}
          spark={spark}
        />
        <SparkScroll.h2 timeline={timeline} spark={spark}>
          Good morning
        </SparkScroll.h2>
        <SparkScroll.p timeline={timeline} spark={spark}>
          Reload to see it again.
        </SparkScroll.p>
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .centred {
    display: grid; place-items: center; gap: 1.5rem;
    text-align: center;
  }
  .orb {
    width: min(14rem, 50vw); aspect-ratio: 1; border-radius: 50%;
    background-color: #e8481c;
  }
  .opening { padding-block: 2rem }
`;
