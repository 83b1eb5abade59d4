import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

const PIGMENTS = {
  Vermilion: '#e8481c',
  Ochre: '#b9791a',
  Viridian: '#2c7a66',
  Cobalt: '#2b4a8b',
  Madder: '#93304a',
};

export default function HorizontalGallery(): ReactElement {
  return (
    <SparkPin length="200vh">
      <div className="screen">
        <SparkScroll.ul
          className="strip wide"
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
  );
}
