import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

// The pin carries the strip by its overflow, with nothing to measure.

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
      <SparkPin slide top="center" length="200vh" className="room">
        <ul className="strip">
          {Object.entries(PIGMENTS).map(([name, background]) => (
            <SparkScroll.li
              key={name}
              style={{ background }}
              // Its keys are where the pin carries it into view.
              spark={{ axis: 'x' }}
              timeline={{
                startEnd: { opacity: 0, y: 80 },
                endEnd: { opacity: 1, y: 0 },
              }}
            >
              {name}
            </SparkScroll.li>
          ))}
        </ul>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .strip {
    display: flex; gap: 1rem; width: max-content; margin: 0;
    padding: 0;
  }
  .strip > * {
    display: grid; flex: none; align-items: end;
    /* Five of these are wider than any screen. */
    width: max(min(17rem, 60vw), 30vw);
    box-sizing: border-box; max-height: 70vh;
    aspect-ratio: 3 / 4; padding: 1.25rem; border-radius: 10px;
    color: white; font-size: 2rem;
  }
  .room { margin-block: 50vh }
`;
