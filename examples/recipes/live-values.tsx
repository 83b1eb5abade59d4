import { useEffect, useRef, type ReactElement } from 'react';
import { useScrollProgress } from 'spark-scroll-react';

// The listener is called at once, and on each change. An element
// with a timeline gets the same from `spark.onUpdate`.

export default function LiveValues(): ReactElement {
  const readout = useRef<HTMLPreElement>(null);
  const progress = useScrollProgress();

  // Writing to the DOM spares a render on each frame.
  useEffect(
    () =>
      progress.subscribe((now) =>
        readout.current?.replaceChildren(
          `ratio      ${now.ratio.toFixed(3)}\n`,
          `position   ${Math.round(now.position)} px\n`,
          `direction  ${now.direction > 0 ? 'down' : 'up'}\n`,
          `velocity   ${Math.round(now.velocity)} px/s`,
        ),
      ),
    [progress],
  );

  return (
    <>
      <div className="tall">
        <pre ref={readout} className="readout" />
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .tall { height: 200vh }
  .readout {
    position: sticky; top: 1rem; padding: 1.25rem;
    border-radius: 10px; background: #16151f; color: white;
    line-height: 1.9;
  }
`;
