import type { ReactElement } from 'react';
import { SparkPin, SparkText } from 'spark-scroll-react';

// With a stagger of 100%, each word starts when the one before it
// is done. So each gets an equal share of the pinned stretch.

export default function WordReveal(): ReactElement {
  return (
    <>
      <SparkPin length="150vh">
        <div className="screen">
          <SparkText.h2
            timeline={{
              from: { opacity: 0.15 },
              to: 'own',
              stagger: '100%',
            }}
          >
            Read it slowly, and one word at a time lights up.
          </SparkText.h2>
        </div>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .screen {
    display: grid; align-content: center; gap: 1.5rem;
    height: 100vh; overflow: clip;
  }
`;
