import { useLayoutEffect, useMemo, useRef, type ReactElement, type RefObject } from 'react';
import { createSpark, type Animator, type SparkOptions, type Timeline } from 'spark-scroll-react';
import { Star } from '../site/star.js';
import { KeyProbe } from './key-probe.js';

/** How far the stage scrolls, in px. */
export const END = 640;

interface PreviewProps {
  timeline: Timeline;
  options: SparkOptions;
  animator: Animator;
  /** Gets the animated element. */
  tile: RefObject<HTMLDivElement | null>;
  /** Told the position of each key. Must keep its identity. */
  onPlace(key: string, position: number): void;
}

export function Preview({ timeline, options, animator, tile, onPlace }: PreviewProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  // As defaults, the preview's own options stay out of what the inspector copies. `Check` tells of mistakes.
  const spark = useMemo(
    () => createSpark({ animator, onError() {}, defaults: { container, markers: true } }),
    [animator],
  );
  const Subject = spark.SparkScroll.div;

  useLayoutEffect(() => {
    container.current!.scrollTop = END * 0.4;
  }, []);

  return (
    <div className="stage plate" ref={container} tabIndex={0} role="region" aria-label="Scrolling preview">
      <div style={{ height: `calc(100% + ${END}px)` }}>
        <Subject ref={tile} className="tile" timeline={timeline} spark={options}>
          <Star />
        </Subject>
      </div>
      {Object.keys(timeline).map((key) => (
        <KeyProbe key={key} name={key} anchor={tile} container={container} onPlace={onPlace} />
      ))}
    </div>
  );
}
