import { useEffect, useRef, type ReactElement } from 'react';
import { SparkPin, useScrollProgress } from 'spark-scroll-react';

// Seeks never pile up: each one that ends reads the newest ratio.
// They are quickest when every frame is a key frame (`ffmpeg -g
// 1`). The server must answer range requests.

function Film(): ReactElement {
  const ref = useRef<HTMLVideoElement>(null);
  const progress = useScrollProgress();

  useEffect(() => {
    const video = ref.current!;
    let sought = -1;
    function seek(): void {
      const { ratio } = progress.get();
      // Wait for the metadata, and for the seek under way.
      if (!video.readyState || video.seeking) return;
      if (ratio !== sought)
        video.currentTime = ratio * video.duration;
      sought = ratio;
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
