import type { ReactElement } from 'react';
import { useScrollValue } from 'spark-scroll-react';

// The velocity is the spring's, so the text swings and settles
// upright. This renders in each frame of movement: keep the
// component small, or use `subscribe`.

const LINES = 'The faster you go the more it leans'.split(' ');

export default function VelocitySkew(): ReactElement {
  // tanh keeps the angle within 12 degrees.
  const angle = useScrollValue(
    ({ velocity }) => 12 * Math.tanh(velocity / 2000),
    { smooth: { stiffness: 200, damping: 20 } },
  );

  return (
    <>
      <div
        className="room leaning centred"
        style={{ transform: `skewY(${angle}deg)` }}
      >
        {LINES.map((line, index) => (
          <p key={index} className="big">
            {line}
          </p>
        ))}
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .big {
    display: block; margin: 0; font-size: clamp(3rem, 8vw, 6rem);
    line-height: 1.1;
  }
  .centred {
    display: grid; place-items: center; gap: 1.5rem;
    text-align: center;
  }
  /* The transform is our own, so turning it off is too. */
  @media (prefers-reduced-motion) {
    .leaning { transform: none !important }
  }
  .room { margin-block: 80vh }
`;
