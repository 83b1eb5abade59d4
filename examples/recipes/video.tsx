import { useEffect, useRef, type ReactElement } from 'react';
import { SparkPin, useScrollProgress } from 'spark-scroll-react';
import day from '../media/day.webm';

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
    <video ref={ref} src={day} preload="auto" muted playsInline />
  );
}

export default function Video(): ReactElement {
  return (
    <SparkPin length="200vh">
      <div className="screen">
        <Film />
      </div>
    </SparkPin>
  );
}
