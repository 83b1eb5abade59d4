import type { ReactElement } from 'react';
import { createSpark } from 'spark-scroll-react';

// `down` runs when the key is passed, and `up` on the way back.
// `val` is what the keyframe gives the action.

const { SparkScroll } = createSpark({
  actions: {
    say: {
      down({ val }) {
        this.element.textContent = `↓ ${val}`;
      },
      up({ val }) {
        this.element.textContent = `↑ ${val}`;
      },
    },
  },
});

export default function CustomAction(): ReactElement {
  return (
    <>
      <SparkScroll.p
        className="room card"
        timeline={{
          topBottom: { say: 'Coming into view' },
          centerCenter: { say: 'Half-way' },
          'topTop-100': { say: 'Near the top' },
        }}
      />
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .card {
    margin: 0; padding: 2.25rem 1.5rem; border-radius: 10px;
    background-color: #8883; font-size: clamp(1.4rem, 2.6vw, 2rem);
    line-height: 1.15;
  }
  .room { margin-block: 80vh }
`;
