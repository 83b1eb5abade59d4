import type { ReactElement } from 'react';
import { SparkText } from 'spark-scroll-react';

// The gradient is plain CSS, on the heading or on a tag inside it.
// It runs across the whole text, also while the words move.

export default function GradientHeadline(): ReactElement {
  return (
    <>
      <SparkText.h2
        className="room sunset"
        timeline={{
          from: { opacity: 0, y: 40, rotate: 6 },
          to: 'own',
          ease: 'easeOutCubic',
          stagger: 90,
        }}
        spark={{ duration: 700, trigger: 'topCenter' }}
      >
        One gradient runs through every word.
      </SparkText.h2>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .sunset {
    max-width: 9em; font-size: clamp(2.25rem, 5vw, 4rem);
    line-height: 1.2;
    background: linear-gradient(100deg, #e8481c, #a53bd6, #2a7de1);
    background-clip: text; color: transparent;
  }
  .room { margin-block: 80vh }
`;
