import { useRef, type ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import {
  fadeIn,
  highlight,
  slideIn,
} from 'spark-scroll-react/effects';
import { animate } from 'spark-scroll-react/play';

// An effect is a timeline with percent keys, so the scroll or the
// clock can play it.

const EFFECTS = {
  'fadeIn()': fadeIn(),
  "slideIn('l')": slideIn('l'),
  "slideIn('t')": slideIn('t'),
  "highlight('coral')": highlight('coral'),
};

type Name = keyof typeof EFFECTS;

// The scroll and the clock each have an element of their own.
// The button is outside both, so focus never goes to something
// that an effect has hidden.
function Sample({ name }: { name: Name }): ReactElement {
  const card = useRef<HTMLParagraphElement>(null);
  const keyframes = EFFECTS[name];
  return (
    <div className="effect">
      <SparkScroll.div
        timeline={keyframes}
        spark={{ range: ['topBottom', 'centerCenter'] }}
      >
        <p ref={card} className="card">
          {name}
        </p>
      </SparkScroll.div>
      <button
        className="button"
        onClick={() =>
          animate(card.current!, { keyframes, duration: 700 })
        }
      >
        Play {name}
      </button>
    </div>
  );
}

export default function Effects(): ReactElement {
  return (
    <>
      <div className="room stack">
        {(Object.keys(EFFECTS) as Name[]).map((name) => (
          <Sample key={name} name={name} />
        ))}
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .stack { display: grid; gap: 1.5rem; padding: 0 }
  .card {
    margin: 0; padding: 2.25rem 1.5rem; border-radius: 10px;
    background-color: #8883; font-size: clamp(1.4rem, 2.6vw, 2rem);
    line-height: 1.15;
  }
  .button {
    padding: 0.7rem 1.3rem; border: 0; border-radius: 2rem;
    background: #2b4a8b; color: white;
  }
  .effect { display: grid; gap: 0.5rem; justify-items: start }
  .effect > div { justify-self: stretch }
  .room { margin-block: 80vh }
`;
