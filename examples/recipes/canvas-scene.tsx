import {
  useEffect,
  useRef,
  useState,
  type ReactElement,
} from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';
import { createStage } from 'spark-scroll-react/play';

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

export default function CanvasScene(): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [stage] = useState(() => createStage());

  useEffect(() => {
    const actor = stage
      .addActor({ context: canvas.current!, render })
      .keyframe(0, { turn: 135.2, size: 10, color: '#e8481c' })
      .keyframe(1000, { turn: 137.5, size: 20, color: '#f0b23c' });
    stage.update();
    return () => void stage.removeActor(actor);
  }, [stage]);

  return (
    <SparkPin length="200vh">
      <div className="screen">
        <SparkScroll.canvas
          ref={canvas}
          width={1000}
          height={1000}
          timeline={{ from: 0, to: 0 }}
          callback={(ratio) => stage.update(ratio * 1000)}
        />
      </div>
    </SparkPin>
  );
}
