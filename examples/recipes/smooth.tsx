import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

// A number is the time to catch up, in ms. The page itself scrolls
// as usual.

const PACES = [0, 300, 1200, { stiffness: 120, damping: 8 }];

export default function Smooth(): ReactElement {
  return (
    <>
      <SparkPin length="100vh">
        <div className="screen">
          {PACES.map((smooth, index) => (
            <div key={index}>
              <p className="note">
                smooth: {JSON.stringify(smooth)}
              </p>
              <div className="lane">
                <SparkScroll.div
                  className="dot"
                  spark={{ smooth }}
                  timeline={{
                    from: { x: 0 },
                    to: { x: 'calc(100cqw - 100%)' },
                  }}
                />
              </div>
            </div>
          ))}
        </div>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .note { font: 0.8rem/1.6 monospace }
  .screen {
    display: grid; align-content: center; gap: 1.5rem;
    height: 100vh; overflow: clip;
  }
  .lane {
    padding: 0.4rem; border-radius: 2rem; background: #8883;
    container-type: inline-size;
  }
  .dot {
    width: 2rem; height: 2rem; border-radius: 50%;
    background: #e8481c;
  }
`;
