import type { ReactElement } from 'react';
import { useScrollValue } from 'spark-scroll-react';

const LINES = 'The faster you go the more it leans'.split(' ');

export default function VelocitySkew(): ReactElement {
  // tanh keeps the angle within 12 degrees.
  const angle = useScrollValue(
    ({ velocity }) => 12 * Math.tanh(velocity / 2000),
    { smooth: { stiffness: 200, damping: 20 } },
  );

  return (
    <div
      className="leaning centred"
      style={{ transform: `skewY(${angle}deg)` }}
    >
      {LINES.map((line, index) => (
        <p key={index} className="big">
          {line}
        </p>
      ))}
    </div>
  );
}
