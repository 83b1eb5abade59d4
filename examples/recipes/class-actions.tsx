import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

const STEPS = ['Measure', 'Mark', 'Cut', 'Join', 'Finish'];

export default function ClassActions(): ReactElement {
  return (
    <ol className="stack">
      {STEPS.map((step) => (
        <SparkScroll.li
          key={step}
          className="card eased"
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
  );
}
