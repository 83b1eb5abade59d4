import type { ReactElement } from 'react';
import { SparkPin } from 'spark-scroll-react';

// The row trails the scroll, and snaps to the start of each child.
// `100cqw` is the width of the pin.

const PANELS = {
  Spring: '#2c7a66',
  Summer: '#b9791a',
  Autumn: '#93304a',
  Winter: '#2b4a8b',
};

export default function SlidingPanels(): ReactElement {
  return (
    <>
      <SparkPin slide spark={{ smooth: 500, snap: true }}>
        {Object.entries(PANELS).map(([name, background]) => (
          <section
            key={name}
            className="season"
            style={{ background }}
          >
            <h2>{name}</h2>
          </section>
        ))}
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .season {
    display: grid; place-items: center; width: 100cqw;
    height: 100vh; color: white;
  }
  .season h2 { margin: 0; font-size: clamp(3rem, 14cqw, 9rem) }
`;
