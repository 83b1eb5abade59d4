import { useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { createSpark, SparkScroll, type Animator, type Spark, type Timeline } from 'spark-scroll-react';
import { Star } from '../site/star.js';
import { KeyProbe } from './key-probe.js';
import { Plot } from './plot.js';
import { recordKeyframes, type Keyframe } from './record-keyframes.js';
import { sampleTracks } from './sample-tracks.js';

/** How far the stage scrolls, in px. */
export const END = 640;

interface PreviewProps {
  timeline: Timeline;
  animator: Animator;
  /** Must keep its identity until the timeline changes. */
  onError(error: Error): void;
  /** Told the position of each key. Must keep its identity. */
  onPlace(key: string, position: number): void;
}

export function Preview({ timeline, animator, onError, onPlace }: PreviewProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const tile = useRef<HTMLDivElement>(null);
  const [recorded, setRecorded] = useState<{ by: Spark; keyframes: Keyframe[] }>();
  const spark = useMemo(() => {
    // Keyframes are also removed while React unmounts the element, when no state may be set.
    const recorder = recordKeyframes(animator, (keyframes) =>
      queueMicrotask(() => setRecorded({ by, keyframes })),
    );
    const by: Spark = createSpark({ animator: recorder, onError });
    return by;
  }, [animator, onError]);
  const Subject = spark.SparkScroll.div;
  // A timeline with nothing to animate never reaches its animator, and must not show the plots of the last one.
  const tracks = useMemo(
    () => (recorded?.by === spark ? sampleTracks(recorded.keyframes, END) : []),
    [recorded, spark],
  );

  useLayoutEffect(() => {
    container.current!.scrollTop = END * 0.4;
  }, []);

  return (
    <>
      <div className="stage plate" ref={container} tabIndex={0} role="region" aria-label="Scrolling preview">
        <div style={{ height: `calc(100% + ${END}px)` }}>
          <Subject ref={tile} className="tile" timeline={timeline} spark={{ container, markers: true }}>
            <Star />
          </Subject>
        </div>
        {Object.keys(timeline).map((key) => (
          <KeyProbe key={key} name={key} anchor={tile} container={container} onPlace={onPlace} />
        ))}
      </div>
      <div className="plots">
        {tracks.map((track) => (
          <Plot key={track.name} track={track} end={END} />
        ))}
        <SparkScroll.div
          className="playhead"
          timeline={{ 0: { left: '0%' }, [END]: { left: '100%' } }}
          spark={{ container }}
        />
      </div>
    </>
  );
}
