import { useRef, type ReactElement } from 'react';
import { SparkScroll, useScrollStep } from 'spark-scroll-react';

// The figure has a state for each step of the text, and `stepped`
// plays from one to the next. Its caption is React state: the hook
// gives the index of the last step that has reached the middle.

const STEPS = {
  dawn: 'The sun comes up small and red.',
  noon: 'It climbs, and turns the marsh to gold.',
  dusk: 'It swells as it sinks behind the sea wall.',
};

export default function StickyFigure(): ReactElement {
  const target = useRef<HTMLDivElement>(null);
  const step = useScrollStep('p', { target });

  return (
    <div ref={target} className="room story">
      <figure>
        <SparkScroll.div
          className="disc"
          spark={{ stepped: true, duration: 600 }}
          timeline={{
            '#dawn topCenter': { scale: 0.4, color: '#e8481c' },
            '#noon topCenter': { scale: 0.7, color: '#f0b23c' },
            '#dusk topCenter': { scale: 1, color: '#93304a' },
            ease: 'easeInOut',
          }}
        />
        <figcaption>Step {Math.max(step, 0) + 1} of 3</figcaption>
      </figure>
      <div>
        {Object.entries(STEPS).map(([id, text], index) => (
          <p key={id} id={id} aria-current={index === step}>
            {text}
          </p>
        ))}
      </div>
      <style>{STYLES}</style>
    </div>
  );
}

const STYLES = `
  .story {
    display: grid; grid-template-columns: 1fr 1fr; gap: 1.5rem;
    align-items: start;
  }
  .story figure {
    position: sticky; top: 25vh; display: grid; gap: 1rem;
    justify-items: center; margin: 0;
  }
  .disc {
    width: min(100%, 40vh); aspect-ratio: 1; border-radius: 50%;
    background: currentColor;
  }
  .story p {
    min-height: 70vh; margin: 0; padding-left: 1rem;
    border-left: 3px solid #8884; font-size: 1.4rem;
  }
  .story [aria-current=true] { border-color: #e8481c }
  .room { margin-block: 60vh }
`;
