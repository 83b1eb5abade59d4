import { useRef, type ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

export default function ScrollContainer(): ReactElement {
  const container = useRef<HTMLDivElement>(null);

  return (
    <>
      <p className="note">This one scrolls sideways →</p>
      <div
        ref={container}
        className="strip scrolls"
        tabIndex={0}
        role="region"
        aria-label="Days"
      >
        {DAYS.map((day) => (
          <SparkScroll.div
            key={day}
            spark={{ container, axis: 'x', clamp: true }}
            timeline={{
              startEnd: { scale: 0.6, backgroundColor: '#2b4a8b' },
              centerCenter: {
                scale: 1,
                backgroundColor: '#e8481c',
              },
            }}
          >
            {day}
          </SparkScroll.div>
        ))}
      </div>
    </>
  );
}
