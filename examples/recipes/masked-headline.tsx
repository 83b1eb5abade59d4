import type { ReactElement } from 'react';
import { SparkText } from 'spark-scroll-react';

// The lines are found again whenever the text wraps anew. To play
// it as the page opens, write `autoplay: true` for `trigger`.

export default function MaskedHeadline(): ReactElement {
  return (
    <>
      <SparkText.h2
        className="room headline"
        by="line"
        mask
        timeline={{
          from: { y: '100%' },
          to: 'own',
          ease: 'easeOutQuart',
          stagger: 120,
        }}
        spark={{ duration: 800, trigger: 'topCenter' }}
      >
        Every line rises from <em>behind</em> the one below it.
      </SparkText.h2>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .headline {
    max-width: 9em; font-size: clamp(2.25rem, 5vw, 4rem);
    line-height: 1.1;
  }
  .room { margin-block: 80vh }
`;
