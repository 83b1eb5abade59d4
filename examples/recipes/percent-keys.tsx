import type { ReactElement } from 'react';
import { SparkScroll, type Timeline } from 'spark-scroll-react';

// Percent keys, `from` and `to` are shares of `range`, which by
// default is ['topBottom', 'bottomTop'].

const turn: Timeline = {
  from: { rotate: 0, borderRadius: '8%' },
  '50%': { borderRadius: '50%' },
  to: { rotate: 180, borderRadius: '8%' },
};

export default function PercentKeys(): ReactElement {
  return (
    <>
      <div className="room centred">
        <SparkScroll.div className="tile" timeline={turn} />
        <p className="note">All the way across the viewport</p>

        <SparkScroll.div
          className="tile"
          timeline={turn}
          spark={{ range: ['topCenter', 'bottomCenter'] }}
        />
        <p className="note">Only while it crosses the middle</p>
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .note { font: 0.8rem/1.6 monospace }
  .centred {
    display: grid; place-items: center; gap: 1.5rem;
    text-align: center;
  }
  .tile {
    width: 7rem; height: 7rem; border-radius: 8%;
    background-color: #e8481c;
  }
  .room { margin-block: 80vh }
`;
