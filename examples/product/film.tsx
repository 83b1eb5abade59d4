'use client';

import { useEffect, useRef, type ReactElement } from 'react';
import { SparkPin, SparkScroll, useScrollProgress } from 'spark-scroll-react';

function ScrubbedVideo(): ReactElement {
  const ref = useRef<HTMLVideoElement>(null);
  const progress = useScrollProgress();

  useEffect(() => {
    const video = ref.current!;
    let sought = -1;
    function seek(): void {
      // Wait for the metadata, and for the seek under way.
      if (!video.readyState || video.seeking) return;
      const time = progress.get().ratio * video.duration;
      if (time !== sought) video.currentTime = sought = time;
    }
    video.onloadedmetadata = video.onseeked = seek;
    return progress.subscribe(seek);
  }, [progress]);

  return (
    <video ref={ref} src="day.webm" aria-label="The sun crosses the sky" preload="auto" muted playsInline />
  );
}

export const Film = (): ReactElement => (
  <SparkPin id="film" length="160vh">
    <SparkScroll.section
      className="sola-screen"
      timeline={{ '& video': { topBottom: { scale: 0.6 }, topTop: 'own' } }}
    >
      <h2>
        It knows the sky <em>outside.</em>
      </h2>
      <ScrubbedVideo />
    </SparkScroll.section>
  </SparkPin>
);
