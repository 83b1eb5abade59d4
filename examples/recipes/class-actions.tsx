import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// A step has the class while it covers the middle of the view. For
// anything else, give a keyframe `onDown` and `onUp`.

const STEPS = ['Measure', 'Mark', 'Cut', 'Join', 'Finish'];

export default function ClassActions(): ReactElement {
  return (
    <>
      <ol className="room stack">
        {STEPS.map((step) => (
          <SparkScroll.li
            key={step}
            className="card"
            timeline={{
              'topCenter-12': {
                'downAddClass,upRemoveClass': 'active',
              },
              'bottomCenter+12': {
                'downRemoveClass,upAddClass': 'active',
              },
            }}
          >
            {step}
          </SparkScroll.li>
        ))}
      </ol>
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
  .stack .card { list-style: none; transition: 0.3s }
  .card.active { background-color: #bd3510; color: white }
  .room { margin-block: 80vh }
`;
