import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// With `pathLength`, the dash offset counts from 100 to 0 whatever
// the real length.

const ROUTE =
  'M20 10C200 0 230 90 110 90S10 190 110 170' +
  'S150 90 110 130S120 230 180 200';

export default function SvgDrawing(): ReactElement {
  return (
    <>
      <SparkScroll.svg
        className="room drawing"
        viewBox="0 0 200 220"
        timeline={{
          '& [pathLength]': {
            topCenter: { strokeDashoffset: 100 },
            bottomCenter: { strokeDashoffset: 0 },
          },
          '& circle': {
            'bottomCenter-20': { attr: { r: 0 } },
            'bottomCenter+40': { attr: { r: 8 } },
          },
        }}
      >
        <path d={ROUTE} opacity={0.12} />
        <path
          d={ROUTE}
          pathLength={100}
          strokeDasharray="100 110"
        />
        <circle cx={180} cy={200} fill="#e8481c" />
      </SparkScroll.svg>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .drawing {
    display: block; max-width: 36rem; fill: none; stroke: #e8481c;
    stroke-width: 3; stroke-linecap: round; overflow: visible;
  }
  .room { margin-block: 80vh }
`;
