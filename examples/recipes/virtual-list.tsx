import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

export default function VirtualList(): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: 10_000,
    estimateSize: () => 80,
    getScrollElement: () => container.current,
  });

  return (
    <div ref={container} className="rows opening" tabIndex={0}>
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
  );
}
