import { useEffect, useRef, type ReactElement } from 'react';
import { SparkPin, useScrollProgress } from 'spark-scroll-react';
import { createStage } from 'spark-scroll-react/play';

// `subscribe` calls its listener at once, so the first picture is
// right wherever the page opens. Any other renderer, such as
// three.js, is scrubbed the same way.

type Seeds = { turn: number; size: number; color: string };

function render(pen: CanvasRenderingContext2D, seeds: Seeds): void {
  pen.fillStyle = seeds.color;
  for (let n = 1; n < 500; n++) {
    const angle = (n * seeds.turn * Math.PI) / 180;
    const far = Math.sqrt(n) * seeds.size;
    pen.beginPath();
    pen.arc(
      500 + far * Math.cos(angle),
      500 + far * Math.sin(angle),
      2 + far / 50,
      0,
      2 * Math.PI,
    );
    pen.fill();
  }
}

function Flower(): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const progress = useScrollProgress();

  useEffect(() => {
    const stage = createStage();
    stage
      .addActor({ context: canvas.current!, render })
      .keyframe(0, { turn: 135.2, size: 10, color: '#e8481c' })
      .keyframe(1000, { turn: 137.5, size: 20, color: '#f0b23c' });
    return progress.subscribe(({ ratio }) =>
      stage.update(ratio * 1000),
    );
  }, [progress]);

  return <canvas ref={canvas} width={1000} height={1000} />;
}

export default function CanvasScene(): ReactElement {
  return (
    <>
      <SparkPin length="200vh">
        <div className="screen">
          <Flower />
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
  .screen canvas {
    width: 100%; max-height: 90vh; object-fit: contain;
    border-radius: 10px; background: #16151f;
  }
`;
