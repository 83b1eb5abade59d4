import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

// One timeline directs the whole scene. The actors are plain
// elements, and 'own' is how the style sheet has them.

export default function SeveralActors(): ReactElement {
  return (
    <>
      <SparkPin length="200vh">
        <SparkScroll.div
          className="screen scene"
          timeline={{
            from: { backgroundColor: '#181430' },
            '60%': 'own',
            '& .moon': { from: { opacity: 1 }, '30%': 'own' },
            '& .dawn': { '20%': { y: '70vh' }, '60%': 'own' },
            '& li': {
              '50%': { opacity: 0, y: 30 },
              to: 'own',
              stagger: '50%',
            },
          }}
        >
          <div className="moon" />
          <div className="dawn" />
          <ol>
            <li>The moon sets.</li>
            <li>The sun rises.</li>
            <li>The day begins.</li>
          </ol>
        </SparkScroll.div>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .screen { height: 100vh; overflow: clip }
  .scene {
    display: grid; place-content: center; place-items: center;
    gap: 2rem; color: white;
    background-color: #2b4a8b; font-size: 1.75rem;
  }
  .scene ol { padding: 0; list-style: none; text-align: center }
  .moon, .dawn {
    grid-area: 1 / 1; aspect-ratio: 1; border-radius: 50%;
  }
  .moon { width: 6rem; box-shadow: inset 1.5rem 0; opacity: 0 }
  .dawn { width: 10rem; background: #f0b23c }
`;
