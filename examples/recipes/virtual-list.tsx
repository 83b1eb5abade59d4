import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// Keys are measured where the list's `translateY` puts a row. To
// animate `y`, put the timeline on a child of the row.

export default function VirtualList(): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: 10_000,
    estimateSize: () => 80,
    getScrollElement: () => container.current,
  });

  return (
    <>
      <div
        ref={container}
        className="rows opening"
        tabIndex={0}
        role="region"
        aria-label="Rows"
      >
        <div style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ key, index, start }) => (
            <SparkScroll.p
              key={key}
              className="card"
              // The timeline names x only, so this stays.
              style={{ transform: `translateY(${start}px)` }}
              spark={{ container }}
              timeline={{
                topBottom: { opacity: 0, x: -60 },
                bottomBottom: { opacity: 1, x: 0 },
              }}
            >
              Row {index + 1}
            </SparkScroll.p>
          ))}
        </div>
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .card {
    margin: 0; padding: 2.25rem 1.5rem; border-radius: 10px;
    background-color: #8883; font-size: clamp(1.4rem, 2.6vw, 2rem);
    line-height: 1.15;
  }
  .opening { margin-block: 1rem }
  .rows {
    position: relative; height: 27.5rem; overflow: hidden auto;
  }
  .rows .card {
    position: absolute; inset: 0 0 auto; padding-block: 0;
    line-height: 72px;
  }
`;
