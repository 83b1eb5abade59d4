import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react/css';

// With `/css`, the entrance is in the server's HTML, and plays
// before any script has loaded.
// `stagger` starts each child 200 ms after the one before it.

export default function HeroEntrance(): ReactElement {
  return (
    <>
      <SparkScroll.div
        className="opening centred"
        timeline={{
          '& > *': {
            from: { opacity: 0, y: 30 },
            to: 'own',
            ease: 'easeOutCubic',
            stagger: 200,
          },
        }}
        spark={{ autoplay: true, duration: 800 }}
      >
        <div className="orb" />
        <h2>Good morning</h2>
        <p>Reload to see it again.</p>
      </SparkScroll.div>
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
