import type { ReactElement } from 'react';
import { createSpark } from 'spark-scroll-react';

const { SparkScroll } = createSpark({
  formulas: {
    // The element's centre is a third of the way down the view.
    eyeLevel: (_element, container, rect, containerRect, offset) =>
      rect.top -
      containerRect.top +
      rect.height / 2 -
      container.clientHeight / 3 +
      offset,
  },
});

const LINES = ['Sharp', 'only', 'where', 'you', 'look'];
const BLURRED = { opacity: 0.3, filter: 'blur(6px)' };

export default function CustomFormula(): ReactElement {
  return (
    <div className="centred">
      {LINES.map((line) => (
        <SparkScroll.p
          key={line}
          className="big"
          timeline={{
            'eyeLevel-250': BLURRED,
            eyeLevel: { opacity: 1, filter: 'blur(0px)' },
            'eyeLevel+250': BLURRED,
          }}
        >
          {line}
        </SparkScroll.p>
      ))}
    </div>
  );
}
