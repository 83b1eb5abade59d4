import { useLayoutEffect, useMemo, useRef, type ReactElement, type RefObject } from 'react';
import { createSpark, type Animator, type Timeline } from 'spark-scroll-react';
import { Star } from '../site/star.js';
import { KeyProbe } from './key-probe.js';

/** How far the stage scrolls, in px. */
export const END = 640;

interface PreviewProps {
  timeline: Timeline;
  animator: Animator;
  /** Gets the animated element. */
  tile: RefObject<HTMLDivElement | null>;
  /** Must keep its identity until the timeline changes. */
  onError(error: Error): void;
  /** Told the position of each key. Must keep its identity. */
  onPlace(key: string, position: number): void;
}

export function Preview({ timeline, animator, tile, onError, onPlace }: PreviewProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  // As defaults, the preview's own options stay out of what the inspector copies.
  const spark = useMemo(
    () => createSpark({ animator, onError, defaults: { container, markers: true } }),
    [animator, onError],
  );
  const Subject = spark.SparkScroll.div;

  useLayoutEffect(() => {
    container.current!.scrollTop = END * 0.4;
  }, []);

  return (
    <div className="stage plate" ref={container} tabIndex={0} role="region" aria-label="Scrolling preview">
      <div style={{ height: `calc(100% + ${END}px)` }}>
        <Subject ref={tile} className="tile" timeline={timeline}>
          <Star />
        </Subject>
      </div>
      {Object.keys(timeline).map((key) => (
        <KeyProbe key={key} name={key} anchor={tile} container={container} onPlace={onPlace} />
      ))}
    </div>
  );
}
