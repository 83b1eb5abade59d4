import type { ReactElement } from 'react';
import { each, SparkScroll } from 'spark-scroll-react';

// The layers measure their keys on the picture, so they start and
// end together. `each` gives every one a distance of its own.

const LAYERS = [
  ['#ffd98a', 'M50 42a14 14 0 1 0 28 0a14 14 0 1 0-28 0'],
  ['#a8485a', 'M0 58L24 36L52 60L76 48L100 62V150H0'],
  ['#66305a', 'M0 74L30 60L58 74L84 62L100 70V150H0'],
  ['#181430', 'M0 84Q30 72 56 84T100 80V150H0'],
];

export default function Parallax(): ReactElement {
  return (
    <>
      <SparkScroll.svg
        className="room landscape"
        viewBox="0 0 100 100"
        aria-hidden
        timeline={{
          '& path': {
            topBottom: { y: each([-35, -12, 0, 15]) },
            bottomTop: { y: each([35, 12, 0, -15]) },
          },
        }}
      >
        {LAYERS.map(([fill, d]) => (
          <path key={d} d={d} fill={fill} />
        ))}
      </SparkScroll.svg>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .landscape {
    display: block; max-width: 40rem; border-radius: 10px;
    background: linear-gradient(#35306b, #f2683c 75%);
  }
  .room { margin-block: 80vh }
`;
