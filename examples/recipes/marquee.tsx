import { useEffect, useRef, type ReactElement } from 'react';
import { useScrollProgress } from 'spark-scroll-react';
import { animate } from 'spark-scroll-react/play';

// The line holds its words twice, so half of its width is one
// loop. A negative `speed` runs that loop backwards. Under reduced
// motion, `animate` holds it still.

const WORDS = 'Salt · Wind · Tide · Reed · Mud · Sky · ';

export default function Marquee(): ReactElement {
  const line = useRef<HTMLParagraphElement>(null);
  const progress = useScrollProgress({ smooth: 400 });

  useEffect(() => {
    const loop = animate(line.current, {
      from: { x: '0%' },
      to: { x: '-50%' },
      duration: 20_000,
      iterations: Infinity,
    });
    const unsubscribe = progress.subscribe((now) => {
      loop.speed = now.direction + now.velocity / 150;
    });
    return () => {
      unsubscribe();
      loop.stop();
    };
  }, [progress]);

  return (
    <>
      <div className="tall">
        <div className="marquee">
          <p ref={line}>
            <span>{WORDS}</span>
            <span aria-hidden>{WORDS}</span>
          </p>
        </div>
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .tall { height: 300vh }
  .marquee {
    position: sticky; top: 40vh; overflow: clip;
    contain: inline-size; background: #2b4a8b; color: white;
  }
  .marquee p {
    width: max-content; max-width: none; margin: 0;
    /* The words have to be wider than the screen. */
    font-size: max(3rem, 8vw); line-height: 1.5; white-space: pre;
  }
`;
