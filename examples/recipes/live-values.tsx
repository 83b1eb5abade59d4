import { useRef, type ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

export default function LiveValues(): ReactElement {
  const readout = useRef<HTMLPreElement>(null);

  return (
    <SparkScroll.div
      className="tall"
      timeline={{ topBottom: 0, bottomTop: 0 }}
      spark={{
        // Writing to the DOM spares a render on each frame.
        onUpdate({ ratio, position, direction, velocity }) {
          readout.current!.textContent = [
            `ratio      ${ratio.toFixed(3)}`,
            `position   ${Math.round(position)} px`,
            `direction  ${direction > 0 ? 'down' : 'up'}`,
            `velocity   ${Math.round(velocity)} px/s`,
          ].join('\n');
        },
      }}
    >
      <pre ref={readout} className="readout sticky" />
    </SparkScroll.div>
  );
}
