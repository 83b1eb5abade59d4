import { useRef, type ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import { Star } from '../site/star.js';

const RINGS = [
  { radius: 96, ticks: 120, length: 4, turn: 60 },
  { radius: 93, ticks: 12, length: 10, turn: 60 },
  { radius: 72, ticks: 60, length: 3, turn: -110 },
  { radius: 54, ticks: 4, length: 8, turn: 180 },
];

function Dial(): ReactElement {
  const readout = useRef<HTMLSpanElement>(null);
  const show = ({ position }: { position: number }): void => {
    readout.current?.replaceChildren(String(Math.round(position)));
  };

  return (
    <div className="dial" aria-hidden>
      {RINGS.map(({ radius, ticks, length, turn }) => (
        <SparkScroll.svg
          key={radius}
          viewBox="-100 -100 200 200"
          timeline={{ 0: { rotate: 0 }, 1200: { rotate: turn } }}
        >
          <circle r={radius - length / 2} strokeWidth={0.15} />
          <circle
            r={radius}
            strokeWidth={length}
            strokeDasharray={`0.4 ${(2 * Math.PI * radius) / ticks - 0.4}`}
          />
        </SparkScroll.svg>
      ))}
      <SparkScroll.div
        className="dial-star"
        timeline={{ 0: { rotate: 0, scale: 1 }, 1200: { rotate: 180, scale: 1.9 } }}
        spark={{ onUpdate: show }}
      >
        <Star />
      </SparkScroll.div>
      <p>
        position <span ref={readout}>0</span>
      </p>
    </div>
  );
}

export function Hero(): ReactElement {
  return (
    <section className="hero wrap">
      <title>spark-scroll-react</title>
      <div>
        <h1>
          The scroll bar is a <em>timeline.</em>
        </h1>
        <p className="lede">
          Scroll-driven animation for React. Say what an element looks like at a few places on the page, and
          everything between them follows.
        </p>
        <p className="actions">
          <a className="button" href="#install">
            Get started
          </a>
          <a href="playground/">Open the playground</a>
          <a href="product/">See a whole page</a>
        </p>
      </div>
      <Dial />
      <p className="cue">Scroll</p>
    </section>
  );
}
