import { useRef, type ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// `container` is a ref or an element. `start` and `end` are `top`
// and `bottom` by names that read better sideways.

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const AWAY = { scale: 0.6, backgroundColor: '#2b4a8b' };

export default function ScrollContainer(): ReactElement {
  const container = useRef<HTMLDivElement>(null);

  return (
    <>
      <p className="note">This one scrolls sideways →</p>
      <div
        ref={container}
        className="strip opening"
        tabIndex={0}
        role="region"
        aria-label="Days"
      >
        {DAYS.map((day) => (
          <SparkScroll.div
            key={day}
            spark={{ container, axis: 'x' }}
            timeline={{
              startEnd: AWAY,
              centerCenter: {
                scale: 1,
                backgroundColor: '#bd3510',
              },
              endStart: AWAY,
            }}
          >
            {day}
          </SparkScroll.div>
        ))}
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .note { font: 0.8rem/1.6 monospace }
  /* The padding lets the first and last card reach the middle. */
  .strip {
    display: flex; gap: 1rem; padding: 1rem calc(50% - 5rem);
    overflow-x: auto;
  }
  .strip > * {
    display: grid; flex: none; align-items: end;
    box-sizing: border-box; width: 10rem; aspect-ratio: 3 / 4;
    padding: 1.25rem; border-radius: 10px; color: white;
    font-size: 2rem;
  }
  .opening { margin-block: 1rem }
`;
