import type { ReactElement } from 'react';
import {
  SparkPin,
  SparkScroll,
  useScrollProgress,
  useScrollValue,
} from 'spark-scroll-react';

const STEPS = ['Dawn', 'Noon', 'Dusk'];
const LAST = STEPS.length - 1;

// In a pin, hooks and percent keys cover the pinned stretch.
// Call the hooks in a child of the pin, as here.
function Scene(): ReactElement {
  const progress = useScrollProgress();
  const step = useScrollValue(({ ratio }) =>
    Math.round(ratio * LAST),
  );

  return (
    <div className="screen centred">
      <SparkScroll.div
        className="orb"
        timeline={{
          '0%': { scale: 0.3, backgroundColor: '#2b4a8b' },
          '50%': { scale: 1, backgroundColor: '#f0b23c' },
          '100%': { scale: 0.6, backgroundColor: '#e8481c' },
        }}
      />
      <h2>{STEPS[step]}</h2>
      <nav className="steps" aria-label="Steps">
        {STEPS.map((name, index) => (
          <button
            key={name}
            aria-current={index === step}
            onClick={() =>
              progress.scrollTo(index / LAST, {
                behavior: 'smooth',
              })
            }
          >
            {name}
          </button>
        ))}
      </nav>
    </div>
  );
}

export default function PinnedStory(): ReactElement {
  return (
    <>
      <SparkPin length="200vh">
        <Scene />
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .centred {
    display: grid; place-items: center; gap: 1.5rem;
    text-align: center;
  }
  .screen {
    display: grid; align-content: center; gap: 1.5rem;
    height: 100vh; overflow: clip;
  }
  .orb {
    width: min(14rem, 50vw); aspect-ratio: 1; border-radius: 50%;
    background-color: #e8481c;
  }
  .steps { display: flex; gap: 0.5rem }
  .steps button {
    padding: 0.5rem 1rem; border: 0; border-radius: 2rem;
    background: #8883;
  }
  .steps [aria-current=true] { background: #2b4a8b; color: white }
`;
