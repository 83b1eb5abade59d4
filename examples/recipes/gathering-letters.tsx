import type { ReactElement } from 'react';
import {
  random,
  SparkPin,
  SparkText,
  spring,
} from 'spark-scroll-react';

// Each letter gets random numbers of its own. They are the same in
// every load, so a scatter that you like stays as it is.

export default function GatheringLetters(): ReactElement {
  return (
    <>
      <SparkPin length="150vh">
        <div className="screen">
          <SparkText.h2
            className="gathering"
            by="letter"
            timeline={{
              from: {
                x: random('-40cqw', '40cqw'),
                y: random('-45vh', '45vh'),
                rotate: random(-120, 120),
                opacity: random(0.1, 0.6),
              },
              to: 'own',
              ease: spring({ bounce: 0.4 }),
              stagger: { each: '4%', from: 'random' },
            }}
          >
            Everything falls into place.
          </SparkText.h2>
        </div>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .screen {
    display: grid; place-content: center; height: 100vh;
    overflow: clip; container-type: inline-size;
  }
  .gathering {
    font-size: min(12cqw, 18vh); line-height: 1.1;
    text-align: center;
  }
`;
