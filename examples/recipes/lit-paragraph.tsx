import type { ReactElement } from 'react';
import { SparkText } from 'spark-scroll-react';

// The keys are measured on the whole paragraph. Each word starts
// when the one before it is a quarter lit, which softens the edge.

export default function LitParagraph(): ReactElement {
  return (
    <>
      <SparkText.p
        className="room passage"
        timeline={{
          topCenter: { opacity: 0.2 },
          bottomCenter: 'own',
          stagger: '25%',
        }}
      >
        The tide goes out so far here that the boats lie down in the
        mud. By evening it is back, <strong>without a sound</strong>
        , and one by one they stand up again.
      </SparkText.p>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .passage {
    max-width: 16em; font-size: clamp(1.6rem, 3vw, 2.5rem);
    line-height: 1.3;
  }
  .room { margin-block: 80vh }
`;
