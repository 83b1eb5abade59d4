import gsap from 'gsap';
import {
  useEffect,
  useRef,
  useState,
  type ReactElement,
} from 'react';
import { useScrollProgress } from 'spark-scroll-react';
import { useAnimations } from 'spark-scroll-react/enhancer';

// The animation keeps its place when React renders again. A class
// uses `GSAP()(Class)` and `this.addAnimation`.

export default function Enhancer(): ReactElement {
  const [round, setRound] = useState(false);
  const { addAnimation, enhance } = useAnimations();
  const grid = useRef<HTMLDivElement>(null);
  const progress = useScrollProgress({
    target: grid,
    range: ['topCenter', 'topTop'],
  });

  useEffect(() => {
    const controller = addAnimation(({ target }) =>
      gsap.to(target.findAll({ className: 'tile' }), {
        rotation: '+=180',
        scale: 0.5,
        stagger: 0.1,
      }),
    );
    controller.pause();
    // Called at once too, so a reload half-way down is right.
    const stop = progress.subscribe(({ ratio }) =>
      controller.progress(ratio),
    );
    return () => {
      stop();
      controller.kill();
    };
  }, [addAnimation, progress]);

  return enhance(
    <div className="room stack">
      <div ref={grid} className="swatches">
        {[1, 2, 3, 4, 5, 6].map((key) => (
          <div
            key={key}
            className="tile"
            style={{ borderRadius: round ? '50% 8%' : '8%' }}
          />
        ))}
      </div>
      <button className="button" onClick={() => setRound(!round)}>
        Render a new shape
      </button>
      <style>{STYLES}</style>
    </div>,
  );
}

const STYLES = `
  .stack { display: grid; gap: 1.5rem; padding: 0 }
  .button {
    padding: 0.7rem 1.3rem; border: 0; border-radius: 2rem;
    background: #2b4a8b; color: white;
  }
  .swatches {
    display: grid; grid-template-columns: repeat(3, 1fr); gap: 1rem;
    max-width: 32rem;
  }
  .swatches .tile {
    width: auto; height: auto; aspect-ratio: 1; border-radius: 8%;
    background-color: #e8481c;
  }
  .swatches .tile:nth-child(4n + 2) { background-color: #3f62b0 }
  .swatches .tile:nth-child(4n) { background-color: #f0b23c }
  .room { margin-block: 80vh }
`;
