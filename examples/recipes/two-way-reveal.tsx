import type { ReactElement } from 'react';
import { SparkScroll, type Timeline } from 'spark-scroll-react';

// With `stepped`, each keyframe is a state: below the screen, on
// it, and above it. A card rests in one, and takes `duration` to
// get to the next. So it enters from the side that you come from.

const STATES: Timeline = {
  topBottom: { opacity: 0, y: 60 },
  'topBottom+80': 'own',
  'bottomTop-80': { opacity: 0, y: -60 },
  ease: 'easeInOut',
};

const TIDES = ['Low water', 'Flood', 'High water', 'Slack', 'Ebb'];

export default function TwoWayReveal(): ReactElement {
  return (
    <>
      <div className="room tides">
        {TIDES.map((name) => (
          <SparkScroll.p
            key={name}
            timeline={STATES}
            spark={{ stepped: true, duration: 500 }}
          >
            {name}
          </SparkScroll.p>
        ))}
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .tides { display: grid; gap: 2rem }
  .tides p {
    margin: 0; padding: 4rem 1.5rem; border-radius: 10px;
    background-color: #8883; font-size: clamp(1.4rem, 2.6vw, 2rem);
  }
  .room { margin-block: 80vh }
`;
