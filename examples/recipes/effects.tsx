import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import {
  fadeIn,
  highlight,
  slideIn,
} from 'spark-scroll-react/effects';
import { animate } from 'spark-scroll-react/play';

const EFFECTS = {
  'fadeIn()': fadeIn(),
  "slideIn('l')": slideIn('l'),
  "slideIn('t')": slideIn('t'),
  "highlight('coral')": highlight('coral'),
};

export default function Effects(): ReactElement {
  return (
    <div className="stack">
      {Object.entries(EFFECTS).map(([name, keyframes]) => (
        <SparkScroll.button
          key={name}
          className="card"
          timeline={keyframes}
          spark={{ range: ['topBottom', 'centerCenter'] }}
          onClick={({ currentTarget }) =>
            animate(currentTarget, { keyframes, duration: 700 })
          }
        >
          {name}
        </SparkScroll.button>
      ))}
      <p className="note">Press one to play it by the clock.</p>
    </div>
  );
}
