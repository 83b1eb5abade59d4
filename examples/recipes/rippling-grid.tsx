import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// `from: 'center'` counts in document order, and knows no columns.
// So each row ripples from its middle dot, and waits for as many
// beats as it is rows away from the middle one.

const ROWS = [-3, -2, -1, 0, 1, 2, 3];
const BEAT = 90;

export default function RipplingGrid(): ReactElement {
  return (
    <>
      <div id="pond" className="room pond">
        {ROWS.map((row) => (
          <SparkScroll.div
            key={row}
            timeline={{
              '& > *': {
                from: { opacity: 0.2, scale: 0.3 },
                to: 'own',
                ease: 'easeOutCubic',
                stagger: { each: BEAT, from: 'center' },
              },
            }}
            spark={{
              trigger: '#pond topCenter',
              duration: 500,
              delay: Math.abs(row) * BEAT,
            }}
          >
            {ROWS.map((column) => (
              <span key={column} />
            ))}
          </SparkScroll.div>
        ))}
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .pond { display: grid; gap: 0.5rem; max-width: 28rem }
  .pond > * { display: flex; gap: 0.5rem }
  .pond span {
    flex: 1; aspect-ratio: 1; border-radius: 50%;
    background: #e8481c;
  }
  .room { margin-block: 80vh }
`;
