import type { ReactElement } from 'react';
import { fit, SparkPin, SparkScroll } from 'spark-scroll-react';

// CSS lays out both arrangements, at any width. The second has only
// empty slots, and `fit` lays each picture over one of them. It
// scales, so give a slot the proportions of its picture.

const HUES = [15, 40, 160, 205, 250, 320];

export default function ChangingLayout(): ReactElement {
  return (
    <>
      <SparkPin length="150vh">
        <div className="screen layouts">
          <div className="slots">
            {HUES.map((hue, index) => (
              <div key={hue} id={`slot-${index}`} />
            ))}
          </div>
          <SparkScroll.div
            className="pictures"
            timeline={{
              '& div': {
                from: 'own',
                to: fit((index) => `#slot-${index}`),
                ease: 'easeInOutCubic',
                stagger: '8%',
              },
            }}
          >
            {HUES.map((hue) => (
              <div
                key={hue}
                style={{ color: `hsl(${hue} 60% 45%)` }}
              />
            ))}
          </SparkScroll.div>
        </div>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .screen { height: 100vh; overflow: clip }
  .layouts { display: grid; place-items: center }
  .slots, .pictures {
    display: grid; grid-area: 1 / 1; gap: 0.5rem;
    width: min(100%, 80vh);
  }
  .pictures { grid-template-columns: repeat(6, 1fr) }
  .slots { grid-template-columns: repeat(3, 1fr) }
  .slots :first-child { grid-area: span 2 / span 2 }
  .layouts > * > div { aspect-ratio: 1 }
  .pictures div {
    border-radius: 3%;
    background:
      radial-gradient(circle at 70% 35%, #ffd98a 12%, #0000 12.5%),
      linear-gradient(170deg, #0000 65%, #0006 65.5%) currentcolor;
  }
`;
