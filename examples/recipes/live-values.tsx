import { useEffect, useRef, type ReactElement } from 'react';
import { useScrollProgress } from 'spark-scroll-react';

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
    <div className="tall">
      <pre ref={readout} className="readout sticky" />
    </div>
  );
}
