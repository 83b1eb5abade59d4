import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

// When scrolling ends between the first and last key, the page
// glides to a key. A gesture of 40px or more goes on to the next
// one. Any input cancels the glide.

export default function Snap(): ReactElement {
  return (
    <>
      <SparkPin length="150vh">
        <div className="screen centred">
          <SparkScroll.div
            className="tile"
            spark={{ snap: true }}
            timeline={{
              '0%': { rotate: 0, backgroundColor: '#e8481c' },
              '50%': { rotate: 90, backgroundColor: '#f0b23c' },
              '100%': { rotate: 180, backgroundColor: '#2b4a8b' },
            }}
          />
          <p className="note">Let go, and it squares up.</p>
        </div>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .note { font: 0.8rem/1.6 monospace }
  .centred {
    display: grid; place-items: center; gap: 1.5rem;
    text-align: center;
  }
  .screen {
    display: grid; align-content: center; gap: 1.5rem;
    height: 100vh; overflow: clip;
  }
  .tile {
    width: 7rem; height: 7rem; border-radius: 8%;
    background-color: #e8481c;
  }
`;
