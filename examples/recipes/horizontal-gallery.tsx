import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

// The strip travels by its overflow, with nothing to measure.

const PIGMENTS = {
  Vermilion: '#e8481c',
  Ochre: '#b9791a',
  Viridian: '#2c7a66',
  Cobalt: '#2b4a8b',
  Madder: '#93304a',
};

export default function HorizontalGallery(): ReactElement {
  return (
    <>
      <SparkPin length="200vh">
        <div className="screen">
          <SparkScroll.ul
            className="strip"
            timeline={{
              from: { x: 0 },
              // The width of the frame, less that of the strip.
              to: { x: 'calc(100cqw - 100%)' },
            }}
          >
            {Object.entries(PIGMENTS).map(([name, background]) => (
              <SparkScroll.li
                key={name}
                style={{ background }}
                // Its keys are where the strip carries it into view.
                spark={{ axis: 'x' }}
                timeline={{
                  startEnd: { opacity: 0, y: 80 },
                  endEnd: { opacity: 1, y: 0 },
                }}
              >
                {name}
              </SparkScroll.li>
            ))}
          </SparkScroll.ul>
        </div>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .screen {
    display: grid; align-content: center; gap: 1.5rem;
    height: 100vh; overflow: clip;
  }
  .screen { container-type: inline-size }
  .strip {
    display: flex; gap: 1rem; width: max-content; padding: 0;
  }
  .strip > * {
    display: grid; flex: none; align-items: end;
    box-sizing: border-box; width: min(17rem, 60vw);
    aspect-ratio: 3 / 4; padding: 1.25rem; border-radius: 10px;
    color: white; font-size: 2rem;
  }
`;
