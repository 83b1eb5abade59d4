import type { ReactElement } from 'react';
import { SparkProxy, SparkScroll } from 'spark-scroll-react';

// Layers that share a proxy measure their keys on it, so they start
// and end together.

const LAYERS = [
  ['#ffd98a', -70, 'M50 42a14 14 0 1 0 28 0a14 14 0 1 0-28 0'],
  ['#a8485a', -24, 'M0 58L24 36L52 60L76 48L100 62V150H0'],
  ['#66305a', 0, 'M0 74L30 60L58 74L84 62L100 70V150H0'],
  ['#181430', 30, 'M0 84Q30 72 56 84T100 80V150H0'],
] as const;

export default function Parallax(): ReactElement {
  return (
    <>
      <SparkProxy.div proxyId="view" className="room landscape">
        <svg viewBox="0 0 100 100" aria-hidden>
          {LAYERS.map(([fill, travel, d]) => (
            <SparkScroll.path
              key={d}
              d={d}
              fill={fill}
              proxy="view"
              timeline={{
                topBottom: { y: travel / 2 },
                bottomTop: { y: -travel / 2 },
              }}
            />
          ))}
        </svg>
      </SparkProxy.div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .landscape {
    max-width: 40rem; border-radius: 10px;
    background: linear-gradient(#35306b, #f2683c 75%);
  }
  .landscape svg { display: block; border-radius: inherit }
  .room { margin-block: 80vh }
`;
