import { useEffect, useRef, type ReactElement } from 'react';
import { SparkPin, useScrollProgress } from 'spark-scroll-react';

// The timeline is in seconds: add keys to linger on a scene.
// Seeks never pile up: each one that ends reads the newest time.
// They are quickest when every frame is a key frame (`ffmpeg -g
// 1`). The server must answer range requests.

function Film(): ReactElement {
  const ref = useRef<HTMLVideoElement>(null);
  const progress = useScrollProgress({
    timeline: { from: { time: 0 }, to: { time: 2 } },
  });

  useEffect(() => {
    const video = ref.current!;
    let sought = -1;
    function seek(): void {
      const { time } = progress.get().values;
      // Wait for the metadata, and for the seek under way.
      if (!video.readyState || video.seeking) return;
      if (time !== sought) video.currentTime = sought = time;
    }
    video.onloadedmetadata = video.onseeked = seek;
    return progress.subscribe(seek);
  }, [progress]);

  return (
    <video
      ref={ref}
      src="day.webm"
      preload="auto"
      muted
      playsInline
    />
  );
}

export default function Video(): ReactElement {
  return (
    <>
      <SparkPin length="200vh">
        <div className="screen">
          <Film />
        </div>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .screen {
    display: grid; align-content: center; gap: 1.5rem;
    height: 100vh; overflow: clip;
  }
  .screen video {
    width: 100%; max-height: 90vh; aspect-ratio: 4 / 3;
    object-fit: contain; border-radius: 10px; background: #16151f;
  }
`;
